#include "layout/pdf/witness.h"

#include <utf8proc.h>

#include <map>
#include <numeric>
#include <string_view>

#include "layout/transliterate.h"

namespace centronics::pdf {
namespace {

constexpr double clear_match = 0.27;

bool is_digit(char32_t c) { return c >= U'0' && c <= U'9'; }
bool is_letter_or_digit(char32_t c) {
  return is_digit(c) || (c < 128 && (c | 0x20) >= U'a' && (c | 0x20) <= U'z');
}

/// Some typefaces draw these alike, so that one is no evidence against another.
bool drawn_alike(char32_t a, char32_t b) {
  constexpr std::array<std::u32string_view, 4> groups{U"1lIi", U"0Oo", U"9gq", U"jJ"};
  const auto holds_both = [&](std::u32string_view group) {
    return group.find(a) != group.npos && group.find(b) != group.npos;
  };
  return (!is_digit(a) && !is_digit(b) && (a | 0x20) == (b | 0x20)) ||
         std::ranges::any_of(groups, holds_both);
}

char32_t combining_form(const std::u32string& accent) {
  constexpr std::u32string_view spacing = U"`´^ˆ~˜¨˚ˇ¸˘˙¯˝˛";
  constexpr std::u32string_view combining =
      U"\u0300\u0301\u0302\u0302\u0303\u0303\u0308\u030A\u030C\u0327\u0306\u0307\u0304\u030B\u0328";
  const std::size_t at = accent.size() == 1 ? spacing.find(accent.front()) : spacing.npos;
  return at == spacing.npos ? 0 : combining[at];
}

/// TeX draws é as two glyphs. False if these are not a letter and its accent.
bool join_accent(Glyph& letter, const Glyph& accent) {
  const char32_t mark = combining_form(accent.text);
  if (mark == 0 || letter.text.size() != 1) return false;
  std::array<utf8proc_int32_t, 2> parts{
      letter.text == U"ı" ? 'i' : static_cast<utf8proc_int32_t>(letter.text[0]),
      static_cast<utf8proc_int32_t>(mark)};
  if (utf8proc_normalize_utf32(parts.data(), 2, UTF8PROC_COMPOSE) != 1) return false;
  letter.text[0] = static_cast<char32_t>(parts[0]);
  return true;
}

/// Calls `each(a, b)` for glyphs of like size that lie mostly on top of one another.
template <typename Each>
void each_overlap(const std::vector<Glyph>& glyphs, const std::vector<Verdict>& verdicts, Each each) {
  constexpr double cell = 12;
  constexpr std::size_t most_in_a_cell = 64;
  std::map<std::pair<int, int>, std::vector<std::size_t>> cells;
  for (std::size_t b = 0; b < glyphs.size(); ++b) {
    if (verdicts[b] == Verdict::unseen || !glyphs[b].level) continue;
    const Glyph& second = glyphs[b];
    const int column = static_cast<int>((second.left + second.right) / 2 / cell);
    const int row = static_cast<int>(second.baseline / cell);
    for (int near = 0; near < 9; ++near) {
      const auto found = cells.find({column + near % 3 - 1, row + near / 3 - 1});
      if (found == cells.end()) continue;
      for (const std::size_t a : found->second) {
        const Glyph& first = glyphs[a];
        const double shared = std::min(first.right, second.right) - std::max(first.left, second.left);
        const auto [small, large] = std::minmax(first.size, second.size);
        if (shared > 0.6 * std::min(first.right - first.left, second.right - second.left) &&
            large < 2 * small && std::abs(first.baseline - second.baseline) < 0.45 * small) {
          each(a, b);
        }
      }
    }
    if (auto& here = cells[{column, row}]; here.size() < most_in_a_cell) here.push_back(b);
  }
}

}  // namespace

Witness::Witness(const DrawnPage& specimen) {
  for (const Glyph& glyph : specimen.glyphs) {
    const auto shape = shape_of(specimen, glyph);
    if (shape && glyph.text.size() == 1 && glyph.text[0] < known_.size())
      known_[glyph.text[0]].push_back(*shape);
  }
}

double Witness::nearest(const Shape& shape, char32_t character) const {
  double least = 9;
  for (const Shape& known : known_[character]) least = std::min(least, difference(shape, known));
  return least;
}

Witness::Finding Witness::compare(const DrawnPage& page, const Glyph& glyph) const {
  const auto shape = shape_of(page, glyph);
  if (!shape) return Finding::absent;
  const char32_t said = glyph.text.size() == 1 ? glyph.text[0] : 0;
  if (said >= known_.size() || known_[said].empty()) {
    // A neighbour's overhang is less than this.
    constexpr double least_area = 0.006;
    if (shape->area < least_area) return Finding::partial;
    for (char32_t digit = U'2'; digit <= U'9'; ++digit) {
      if (nearest(*shape, digit) < clear_match * 0.8) return Finding::contradicts;
    }
    return Finding::unchecked;
  }
  const auto could_be = [&](const Shape& known) {
    return shape->area > 0.3 * known.area && shape->area < 3 * known.area + 0.02 &&
           std::abs(shape->height - known.height) < 0.2;
  };
  if (!std::ranges::any_of(known_[said], could_be)) return Finding::partial;
  const double own = nearest(*shape, said);
  if (own < clear_match) return Finding::agrees;
  // Punctuation is too small to tell apart, but must not be a letter or a digit in disguise. A wrong digit
  // does the most harm, so it takes the least evidence.
  const double margin = is_digit(said) ? 1.12 : is_letter_or_digit(said) ? 1.3 : 1.8;
  double best = own;
  for (char32_t other = U'0'; other <= U'z'; ++other) {
    if (is_letter_or_digit(other) && !drawn_alike(said, other)) best = std::min(best, nearest(*shape, other));
  }
  const double like_nothing = is_digit(said) ? 0.56 : 0.7;
  if (is_letter_or_digit(said) && own >= like_nothing) return Finding::contradicts;
  if (best * margin >= own) return is_letter_or_digit(said) ? Finding::agrees : Finding::unchecked;
  // A neighbour that reaches into a letter's box makes it look like no letter in particular.
  constexpr double poor_match = 0.36;
  return !is_digit(said) && best > poor_match ? Finding::muddled : Finding::contradicts;
}

std::vector<Verdict> Witness::examine(DrawnPage& page) const {
  struct Votes {
    int agree = 0;
    int contradict = 0;
  };
  std::vector<Votes> fonts(page.fonts.size());
  std::vector<Verdict> verdicts;
  verdicts.reserve(page.glyphs.size());
  for (const Glyph& glyph : page.glyphs) {
    const Finding finding = glyph.text == U" " ? Finding::absent
                            : !glyph.level     ? Finding::partial
                                               : compare(page, glyph);
    const bool doubtful = finding == Finding::partial || finding == Finding::contradicts;
    verdicts.push_back(finding == Finding::absent ? Verdict::unseen
                       : doubtful                 ? Verdict::doubtful
                                                  : Verdict::sound);
    fonts[glyph.font].agree += finding == Finding::agrees ? 1 : 0;
    fonts[glyph.font].contradict += finding == Finding::contradicts || finding == Finding::muddled ? 1 : 0;
  }

  std::vector<Glyph>& glyphs = page.glyphs;
  each_overlap(glyphs, verdicts, [&](std::size_t a, std::size_t b) {
    if (verdicts[a] == Verdict::unseen || verdicts[b] == Verdict::unseen) return;
    if (glyphs[a].text == glyphs[b].text) {
      verdicts[b] = Verdict::unseen;
    } else if (const bool first = join_accent(glyphs[a], glyphs[b]);
               first || join_accent(glyphs[b], glyphs[a])) {
      verdicts[first ? a : b] = Verdict::sound;
      verdicts[first ? b : a] = Verdict::unseen;
    } else {
      // One may have been painted out before the other was drawn, and both see the same ink.
      verdicts[a] = verdicts[b] = Verdict::doubtful;
    }
  });

  for (std::size_t at = 0; at < glyphs.size(); ++at) {
    const Votes& votes = fonts[glyphs[at].font];
    // A font that often lies may lie where we cannot tell. One that never shows a letter is believed only for
    // punctuation, such as bullets.
    const bool liar = votes.contradict * 4 > votes.agree;
    const auto punctuation = look_alike(glyphs[at].text[0]);
    if (verdicts[at] == Verdict::sound && (liar || (votes.agree == 0 && !punctuation)))
      verdicts[at] = Verdict::doubtful;
  }
  return verdicts;
}

}  // namespace centronics::pdf
