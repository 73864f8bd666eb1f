#include "layout/pdf/structure/words.h"

#include <array>
#include <map>
#include <string_view>
#include <utility>

#include "layout/characters/transliterate.h"
#include "layout/pdf/glyphs/baselines.h"

namespace centronics::pdf {
namespace {

using Line = std::vector<Word>;

// All in ems.
/// The letters of a monospaced font differ in width only by rounding.
constexpr double same_width = 0.03;
/// More than kerning ever parts two letters, and less than the tightest justified space.
constexpr double least_space = 0.13;
/// Less will do where the document has a space character.
constexpr double least_stated_space = 0.04;
/// Letters further apart than this are words, and not a letter-spaced heading.
constexpr double most_tracking = 0.22;
/// An index is smaller than this share of its word's size.
constexpr double largest_script = 0.9;
/// How far an index may lie over its word, apart from it, below its baseline and above.
constexpr double script_overlap = 0.4;
constexpr double script_gap = 0.2;
constexpr double script_drop = 0.35;
constexpr double script_rise = 0.6;
/// Fewer say too little of a font's widths, or of a line's spacing.
constexpr std::size_t least_letters_measured = 6;
constexpr std::size_t least_gaps_measured = 4;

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
      return std::abs(letter.second - letters.begin()->second) < same_width;
    };
    fonts.push_back({named({"Bold", "bold", "Black", "Heavy", "Demi", "L-Medi", "CMBX", "SFBX"}),
                     named({"CMMI", "CMSY", "CMEX", "MSAM", "MSBM", "Math"}),
                     letters.size() >= least_letters_measured ? std::ranges::all_of(letters, like_first)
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
  if (gaps.size() < least_gaps_measured || std::ranges::count_if(line, is_letter) * 3 < std::ssize(line) * 2)
    return 0;
  std::ranges::sort(gaps);
  const double low = gaps[gaps.size() / 4];
  return low > 0 && low < most_tracking ? low : 0;
}

Line make_words(const DrawnPage& page, const std::vector<std::size_t>& indices,
                const std::vector<Verdict>& verdicts, const std::vector<Font>& fonts) {
  const double parting = least_space + tracking_of(page.glyphs, indices);
  Line line;
  bool space = false;
  for (const std::size_t at : indices) {
    const Glyph& glyph = page.glyphs[at];
    if (glyph.text == U" ") {
      space = true;
      continue;
    }
    const Font& font = fonts[glyph.font];
    const bool parted = line.empty() || (glyph.left - line.back().right()) / glyph.size >
                                            (space ? least_stated_space : parting);
    if (parted || font.bold != line.back().bold) {
      line.push_back({.order = at, .glued = !parted, .bold = font.bold, .monospaced = font.monospaced});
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
    const bool stray = after != host.begin() && small.size >= largest_script * after[-1].size() &&
                       host.size() > 1 && script.glyphs.size() == 1 && is_letter(small);
    const auto touches = [&](const Word& word, double gap) {
      const double rise = (word.glyphs.front().baseline - small.baseline) / word.size();
      return gap > -script_overlap * word.size() && gap < script_gap * word.size() && rise > -script_drop &&
             (stray ? rise < script_drop : small.size < largest_script * word.size() && rise < script_rise);
    };
    const bool follows = after != host.begin() && touches(after[-1], script.left() - after[-1].right());
    const bool leads = after != host.end() && touches(*after, after->left() - script.right());
    if (!follows && !leads) return false;
    if (after != host.end()) after->glued = after->left() - script.right() < least_space * after->size();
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

}  // namespace

std::u32string Word::text() const {
  std::u32string all;
  for (const Glyph& glyph : glyphs) all += glyph.text;
  return all;
}

std::u32string Word::text_in_line(double baseline) const {
  // In points: more than rounding moves a baseline.
  constexpr double least_rise = 1;
  // What cannot be trusted leaves a mark, so that nobody takes the rest for the whole.
  if (doubtful) return U"[?]";
  const double rise = baseline - glyphs.front().baseline;
  return (rise > least_rise ? U"^" : rise < -least_rise ? U"_" : U"") + text();
}

bool Word::is_number() const {
  const std::u32string all = text();
  return all.find_first_of(U"0123456789") != all.npos &&
         all.find_first_not_of(U"0123456789.,'%()+-−$£€¥") == all.npos;
}

bool Word::is_marker() const {
  constexpr std::u32string_view bullets = U"•◦▪▫■□●○‣-–*·";
  constexpr std::size_t longest = std::u32string_view(U"(viii)").size();
  const std::u32string all = text();
  if (all.size() == 1) return doubtful || bullets.find(all[0]) != bullets.npos;
  const bool counts = all.size() == 2 || all.find_first_not_of(U"0123456789ivxIVX.()") == all.npos ||
                      (all.size() == 3 && all[0] == U'(');
  return counts && all.size() <= longest && (all.ends_with(U'.') || all.ends_with(U')'));
}

std::vector<Line> find_words(const DrawnPage& page, const std::vector<Verdict>& verdicts) {
  const std::vector<Font> fonts = describe_fonts(page);
  // Spaces are kept, since they part words for certain.
  const auto counts = [&](std::size_t at) {
    return verdicts[at] != Verdict::unseen || page.glyphs[at].text == U" ";
  };
  std::vector<Line> lines;
  for (const auto& indices : find_baselines(page.glyphs, counts))
    lines.push_back(make_words(page, indices, verdicts, fonts));
  attach_scripts(lines);
  return lines;
}

}  // namespace centronics::pdf
