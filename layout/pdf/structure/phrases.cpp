#include "layout/pdf/structure/phrases.h"

#include <utility>

namespace centronics::pdf {
namespace {

using Line = std::vector<Word>;

// In ems.
/// Just above small letters: where a rule between two words is looked for.
constexpr double fence_height = 0.55;
/// Over two spaces: a gap that parts columns if other lines have it too.
constexpr double wide_gap = 0.7;
/// More than a space: enough beside a column of figures.
constexpr double narrow_gap = 0.42;
/// One space of a monospaced font is as wide as a gap in any other.
constexpr double wide_monospaced_gap = 1;
/// No justified line is as loose as this.
constexpr double certain_gap = 1.8;
/// A tab after a list's marker is wider than this, and a space is narrower.
constexpr double marker_gap = 0.42;
/// Between the lines of a paragraph.
constexpr double most_leading = 1.6;
/// A gap of this size, and so many times the line's usual one, was made by a tab.
constexpr double tab_gap = 0.9;
constexpr double tab_factor = 2.6;

/// In points: edges that a program aligned differ only by rounding.
constexpr double same_edge = 0.3;
/// Two lines can share an edge by chance.
constexpr int least_lines_in_column = 3;
/// Fewer say too little of a line's spacing.
constexpr std::size_t least_gaps_measured = 4;

/// Whether a rule or the edge of a shape stands between two words.
bool is_fenced(const Image& artwork, const Word& before, const Word& after) {
  const double y = after.glyphs.front().baseline - fence_height * after.size();
  const int first = artwork.column(before.right());
  const int last = artwork.column(after.left());
  if (first >= last || artwork.row(y) >= artwork.height) return false;
  const auto [palest, darkest] =
      std::ranges::minmax(std::span(artwork.line(artwork.row(y)) + first, last - first));
  return darkest - palest > faint_contrast;
}

/// In points: the median gap between a line's words; 0 if it has too few to say.
double usual_gap(const Line& line) {
  std::vector<double> gaps;
  for (std::size_t at = 1; at < line.size(); ++at) {
    if (!line[at].glued) gaps.push_back(line[at].left() - line[at - 1].right());
  }
  std::ranges::sort(gaps);
  return gaps.size() < least_gaps_measured ? 0 : gaps[gaps.size() / 2];
}

bool follows_tab(const Word& before, const Word& word, double usual) {
  const double gap = word.left() - before.right();
  return !(before.monospaced && word.monospaced) && gap > tab_gap * word.size() && gap > tab_factor * usual;
}

/// Whether the next line goes on under a marker, which is then just its paragraph's first word.
bool is_run_in(const Word& marker, const Line& next) {
  const auto under =
      std::ranges::find_if(next, [&](const Word& word) { return word.right() > marker.left(); });
  return under != next.end() && !under->is_marker() && under->left() < marker.right() &&
         under->glyphs.front().baseline - marker.glyphs.front().baseline < most_leading * marker.size();
}

/// Counts, for each place across the page, the words that start or end there beside a wide gap.
class ColumnEdges {
 public:
  explicit ColumnEdges(const std::vector<Line>& lines) {
    for (const Line& line : lines) {
      for (std::size_t at = 0; at < line.size(); ++at) {
        if (line[at].is_number() &&
            (at == 0 || line[at].left() - line[at - 1].right() > narrow_gap * line[at].size()))
          rights_.push_back(line[at].right());
        if (at == 1 && line.front().is_marker()) item_lefts_.push_back(line[at].left());
        if (at > 0 && line[at].left() - line[at - 1].right() < wide_gap * line[at].size()) continue;
        lefts_.push_back(line[at].left());
      }
    }
    std::ranges::sort(lefts_);
    std::ranges::sort(item_lefts_);
    std::ranges::sort(rights_);
  }

  [[nodiscard]] bool parts(const Word& before, const Word& after, bool in_prose) const {
    const double gap = (after.left() - before.right()) / after.size();
    const auto shared = [](const std::vector<double>& edges, double x) {
      return count_at(edges, x) >= least_lines_in_column;
    };
    if (gap > certain_gap) return true;
    const bool monospaced = before.monospaced || after.monospaced;
    if (gap > (monospaced ? wide_monospaced_gap : wide_gap) && shared(lefts_, after.left())) return true;
    // A column's heading ends where its figures do.
    const bool by_figures =
        shared(rights_, after.right()) || (before.is_number() && shared(rights_, before.right()));
    return by_figures && gap > (monospaced ? wide_monospaced_gap : narrow_gap) &&
           (after.is_number() || !in_prose);
  }

  /// Whether the word after a marker lines up with another item, or with the rest of its own.
  [[nodiscard]] bool starts_item(const Word& word) const {
    return count_at(item_lefts_, word.left()) + count_at(lefts_, word.left()) > 1;
  }

 private:
  static long count_at(const std::vector<double>& edges, double x) {
    return std::ranges::upper_bound(edges, x + same_edge) - std::ranges::lower_bound(edges, x - same_edge);
  }

  std::vector<double> item_lefts_;
  std::vector<double> lefts_;
  std::vector<double> rights_;
};

}  // namespace

std::vector<Phrase> find_phrases(const DrawnPage& page, const std::vector<Verdict>& verdicts) {
  std::vector<Line> lines = find_words(page, verdicts);
  const ColumnEdges edges(lines);
  const Line no_line;
  std::vector<Phrase> phrases;
  for (Line& line : lines) {
    const double usual = usual_gap(line);
    const Line& next = &line == &lines.back() ? no_line : (&line)[1];
    const auto parts = [&](const Phrase& phrase, const Word& word) {
      const Word& before = phrase.words.back();
      const double gap = word.left() - before.right();
      if (edges.parts(before, word, phrase.is_wordy() && gap < tab_factor * usual) ||
          is_fenced(page.artwork, before, word))
        return true;
      if (phrase.words.size() > 1 || !before.is_marker() || word.glued || word.monospaced)
        return follows_tab(before, word, usual);
      return !is_run_in(before, next) &&
             (gap > std::max(marker_gap * word.size(), usual + same_edge) || edges.starts_item(word));
    };
    for (std::size_t at = 0; at < line.size(); ++at) {
      if (at == 0 || parts(phrases.back(), line[at])) phrases.emplace_back();
      phrases.back().words.push_back(std::move(line[at]));
    }
  }
  for (Phrase& phrase : phrases) {
    const auto weight = [](const Word& word) { return std::pair(!word.picture, word.glyphs.size()); };
    const Glyph& typical = std::ranges::max_element(phrase.words, {}, weight)->glyphs.front();
    phrase.baseline = typical.baseline;
    phrase.size = typical.size;
  }
  std::ranges::stable_sort(phrases, {}, &Phrase::baseline);
  return phrases;
}

}  // namespace centronics::pdf
