#include "layout/pdf/words.h"

#include <array>
#include <map>
#include <string_view>
#include <utility>

#include "layout/characters/transliterate.h"
#include "layout/pdf/baselines.h"

namespace centronics::pdf {
namespace {

using Line = std::vector<Word>;

struct Font {
  bool bold = false;
  bool mathematical = false;
  bool monospaced = false;
};

std::vector<Font> describe_fonts(const DrawnPage& page) {
  std::vector<std::map<char32_t, double>> widths(page.fonts.size());
  for (const Glyph& glyph : page.glyphs) {
    const char32_t c = glyph.text[0];
    if (c >= U'A' && c <= U'z') widths[glyph.font].emplace(c, (glyph.right - glyph.left) / glyph.size);
  }
  std::vector<Font> fonts;
  for (const std::string& name : page.fonts) {
    const auto named = [&](std::initializer_list<const char*> parts) {
      return std::ranges::any_of(parts,
                                 [&](const char* part) { return name.find(part) != std::string::npos; });
    };
    const auto& letters = widths[fonts.size()];
    const auto like_first = [&](const auto& letter) {
      return std::abs(letter.second - letters.begin()->second) < 0.03;
    };
    fonts.push_back({named({"Bold", "bold", "Black", "Heavy", "Demi", "L-Medi", "CMBX", "SFBX"}),
                     named({"CMMI", "CMSY", "CMEX", "MSAM", "MSBM", "Math"}),
                     letters.size() >= 6 ? std::ranges::all_of(letters, like_first)
                                         : named({"Courier", "Mono", "MonL", "CMTT"})});
  }
  return fonts;
}

/// What lies between most neighbouring letters: nothing, unless the line is letter-spaced.
double tracking_of(const std::vector<Glyph>& glyphs, const std::vector<std::size_t>& line) {
  std::vector<double> gaps;
  for (std::size_t at = 1; at < line.size(); ++at)
    gaps.push_back((glyphs[line[at]].left - glyphs[line[at - 1]].right) / glyphs[line[at]].size);
  const auto is_letter = [&](std::size_t at) { return glyphs[at].text[0] >= U'A'; };
  if (gaps.size() < 4 || std::ranges::count_if(line, is_letter) * 3 < std::ssize(line) * 2) return 0;
  std::ranges::sort(gaps);
  const double low = gaps[gaps.size() / 4];
  return low > 0 && low < 0.22 ? low : 0;
}

Line make_words(const DrawnPage& page, const std::vector<std::size_t>& indices,
                const std::vector<Verdict>& verdicts, const std::vector<Font>& fonts) {
  const double least_space = 0.13 + tracking_of(page.glyphs, indices);
  Line line;
  bool space = false;
  for (const std::size_t at : indices) {
    const Glyph& glyph = page.glyphs[at];
    if (glyph.text == U" ") {
      space = true;
      continue;
    }
    const Font& font = fonts[glyph.font];
    const double gap = line.empty() ? 99 : (glyph.left - line.back().right()) / glyph.size;
    const bool parted = gap > least_space || (space && gap > 0.04);
    if (parted || font.bold != line.back().bold) {
      line.push_back({.order = at,
                      .glued = !parted,
                      .set_off = gap > 0.9,
                      .bold = font.bold,
                      .monospaced = font.monospaced});
    }
    space = false;
    line.back().glyphs.push_back(glyph);
    const auto alike = look_alike(glyph.text[0]);
    const bool symbol = font.mathematical && (!alike || (glyph.text[0] >= U'A' && glyph.text[0] <= U'z'));
    line.back().doubtful = line.back().doubtful || verdicts[at] != Verdict::sound;
    line.back().picture = line.back().picture || line.back().doubtful || symbol;
  }
  return line;
}

/// Moves each raised or lowered word into the line that it touches. Typed in line, 10² would read as 102.
void attach_scripts(std::vector<Line>& lines) {
  constexpr std::size_t lines_near = 4;
  const auto try_host = [](Word& script, Line& host) {
    const Glyph& small = script.glyphs.front();
    const auto after = std::ranges::upper_bound(host, script.left(), {}, &Word::left);
    const auto is_letter = [](const Glyph& glyph) { return glyph.text[0] >= U'A' && glyph.text[0] <= U'z'; };
    // A letter of full size that is only a little out of line, as in a logo, is no index.
    const bool stray = after != host.begin() && small.size >= 0.9 * after[-1].size() && host.size() > 1 &&
                       script.glyphs.size() == 1 && is_letter(small);
    const auto touches = [&](const Word& word, double gap) {
      const double rise = (word.glyphs.front().baseline - small.baseline) / word.size();
      return gap > -0.4 * word.size() && gap < 0.2 * word.size() && rise > -0.35 &&
             (stray ? rise < 0.35 : small.size < 0.9 * word.size() && rise < 0.6);
    };
    const bool follows = after != host.begin() && touches(after[-1], script.left() - after[-1].right());
    const bool leads = after != host.end() && touches(*after, after->left() - script.right());
    if (!follows && !leads) return false;
    if (after != host.end()) after->glued = after->left() - script.right() < 0.13 * after->size();
    script.picture = script.picture || !stray;
    script.glued = follows;
    host.insert(after, script);
    return true;
  };
  for (std::size_t at = 0; at < lines.size(); ++at) {
    Line staying;
    for (Word& word : lines[at]) {
      bool moved = false;
      for (std::size_t other = at - std::min(at, lines_near);
           !moved && other < std::min(lines.size(), at + lines_near + 1); ++other) {
        moved = other != at && try_host(word, lines[other]);
      }
      if (!moved) staying.push_back(std::move(word));
    }
    lines[at] = std::move(staying);
  }
}

/// Whether a rule or the edge of a shape stands between two words.
bool is_fenced(const Image& artwork, const Word& before, const Word& after) {
  const double y = after.glyphs.front().baseline - 0.55 * after.size();
  const int first = artwork.column(before.right());
  const int last = artwork.column(after.left());
  if (first >= last || artwork.row(y) >= artwork.height) return false;
  const auto [palest, darkest] =
      std::ranges::minmax(std::span(artwork.line(artwork.row(y)) + first, last - first));
  return darkest - palest > 30;
}

/// Counts, for each place across the page, the words that start or end there beside a wide gap.
class ColumnEdges {
 public:
  explicit ColumnEdges(const std::vector<Line>& lines) {
    for (const Line& line : lines) {
      for (std::size_t at = 0; at < line.size(); ++at) {
        if (at > 0 && line[at].left() - line[at - 1].right() < wide_gap * line[at].size()) continue;
        lefts_.push_back(line[at].left());
        if (line[at].is_number()) rights_.push_back(line[at].right());
      }
    }
    std::ranges::sort(lefts_);
    std::ranges::sort(rights_);
  }

  [[nodiscard]] bool parts(const Word& before, const Word& after) const {
    const double gap = (after.left() - before.right()) / after.size();
    const auto shared = [](const std::vector<double>& edges, double x) {
      return std::ranges::upper_bound(edges, x + 0.3) - std::ranges::lower_bound(edges, x - 0.3) >= 3;
    };
    // One space of a monospaced font is as wide as a gap in any other.
    const double least = before.monospaced || after.monospaced ? 1.0 : wide_gap;
    return gap > 1.8 || (gap > least && (shared(lefts_, after.left()) ||
                                         (after.is_number() && shared(rights_, after.right()))));
  }

 private:
  static constexpr double wide_gap = 0.7;
  std::vector<double> lefts_;
  std::vector<double> rights_;
};

}  // namespace

std::u32string Word::text() const {
  std::u32string all;
  for (const Glyph& glyph : glyphs) all += glyph.text;
  return all;
}

bool Word::is_number() const {
  const std::u32string all = text();
  return all.find_first_of(U"0123456789") != all.npos &&
         all.find_first_not_of(U"0123456789.,'%()+-−$£€¥") == all.npos;
}

std::vector<Phrase> find_phrases(const DrawnPage& page, const std::vector<Verdict>& verdicts) {
  const std::vector<Font> fonts = describe_fonts(page);
  // Spaces are kept, since they part words for certain.
  const auto counts = [&](std::size_t at) {
    return verdicts[at] != Verdict::unseen || page.glyphs[at].text == U" ";
  };
  std::vector<Line> lines;
  for (const auto& indices : find_baselines(page.glyphs, counts))
    lines.push_back(make_words(page, indices, verdicts, fonts));
  attach_scripts(lines);

  const ColumnEdges edges(lines);
  std::vector<Phrase> phrases;
  for (Line& line : lines) {
    for (std::size_t at = 0; at < line.size(); ++at) {
      const Word* before = at == 0 ? nullptr : &phrases.back().words.back();
      if (before == nullptr || edges.parts(*before, line[at]) || is_fenced(page.artwork, *before, line[at]))
        phrases.emplace_back();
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
