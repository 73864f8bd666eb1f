#include "layout/pdf/glyphs/glyph_verifier.h"

#include <utf8proc.h>

#include <array>
#include <map>
#include <string_view>

#include "layout/characters/transliterate.h"
#include "layout/pdf/glyphs/claims.h"
#include "layout/pdf/glyphs/contrast.h"
#include "layout/pdf/glyphs/figures.h"
#include "layout/pdf/glyphs/strays.h"
#include "layout/pdf/glyphs/text_ink.h"

namespace centronics::pdf {
namespace {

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
  // In points: only glyphs in neighbouring cells are compared, and in text sizes no others overlap so far.
  constexpr double cell = 12;
  // More than legible text puts there. It bounds the time that a heap of glyphs takes.
  constexpr std::size_t most_in_a_cell = 64;
  // Of the narrower one's width: more than kerning overlaps two letters.
  constexpr double least_shared = 0.6;
  // Text that crosses a glyph so many times its size, such as a watermark, is not hidden by it.
  constexpr double unlike_size = 2;
  // In ems: more than an accent is raised over a capital, and less than lines are ever apart.
  constexpr double same_line = 0.45;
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
        if (shared > least_shared * std::min(first.right - first.left, second.right - second.left) &&
            large < unlike_size * small && std::abs(first.baseline - second.baseline) < same_line * small) {
          each(a, b);
        }
      }
    }
    if (auto& here = cells[{column, row}]; here.size() < most_in_a_cell) here.push_back(b);
  }
}

/// Checks the glyphs of one page, each as closely as its role asks.
class GlyphChecker {
 public:
  GlyphChecker(const KnownShapes& known, const DrawnPage& page, const TextInk& ink)
      : known_(known),
        page_(page),
        ink_(ink),
        roles_(find_roles(page.glyphs)),
        styles_(find_digit_styles(page)) {}

  [[nodiscard]] Finding check(std::size_t at) const {
    const Glyph& glyph = page_.glyphs[at];
    const Claim claim = claim_of(glyph.text);
    // Any ink that it has is stray, and is dealt with as such.
    if (claim == Claim::blank) return Finding::absent;
    if (!glyph.level) return Finding::partial;
    const auto shape = shape_at(at);
    if (!shape) return Finding::absent;
    if (claim == Claim::several) return Finding::partial;
    const Role role = roles_[at];
    const bool upright = glyph.text == U"/" && is_among_upright(at);
    if (role != Role::prose && claim == Claim::sign)
      return known_.prove_sign(*shape, glyph.text[0], role, upright);
    const Finding finding = known_.compare(*shape, glyph.text, upright);
    if (role == Role::prose || finding == Finding::contradicts) return finding;
    const bool is_false = claim == Claim::digit
                              ? known_.is_false_digit(*shape, glyph, styles_[glyph.font])
                              : known_.is_false_letter(*shape, glyph, styles_[glyph.font], role);
    return is_false ? Finding::partial : finding;
  }

 private:
  /// Its own ink if that can be told from its neighbours', and otherwise all that is in its box.
  [[nodiscard]] std::optional<Shape> shape_at(std::size_t at) const {
    const auto own = shape_of(page_, page_.glyphs[at], ink_.own_ink(at));
    return own ? own : shape_of(page_, page_.glyphs[at]);
  }

  /// Whether it has letters or digits of its font beside it, and the picture shows them all upright.
  [[nodiscard]] bool is_among_upright(std::size_t at) const {
    // In glyphs: enough to see past a space.
    constexpr std::size_t reach = 2;
    bool seen = false;
    for (std::size_t other = at - std::min(at, reach); other <= at + reach && other < page_.glyphs.size();
         ++other) {
      const Glyph& glyph = page_.glyphs[other];
      const Claim claim = claim_of(glyph.text);
      if (glyph.font != page_.glyphs[at].font || (claim != Claim::letter && claim != Claim::digit)) continue;
      const auto shape = shape_at(other);
      if (!shape || !known_.stands_upright(*shape, plain_form(glyph.text[0]))) return false;
      seen = true;
    }
    return seen;
  }

  const KnownShapes& known_;
  const DrawnPage& page_;
  const TextInk& ink_;
  std::vector<Role> roles_;
  std::vector<DigitStyle> styles_;
};

}  // namespace

std::vector<Verdict> GlyphVerifier::examine(DrawnPage& page) const {
  struct Votes {
    int agree = 0;
    int contradict = 0;
  };
  conceal_faint_text(page);
  const TextInk ink(page);
  const GlyphChecker checker(known_, page, ink);
  std::vector<Votes> fonts(page.fonts.size());
  std::vector<Verdict> verdicts;
  verdicts.reserve(page.glyphs.size());
  for (std::size_t at = 0; at < page.glyphs.size(); ++at) {
    const Glyph& glyph = page.glyphs[at];
    const Finding finding = checker.check(at);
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
    constexpr int agreements_to_outweigh_a_lie = 4;
    const bool liar = votes.contradict * agreements_to_outweigh_a_lie > votes.agree;
    const auto punctuation = look_alike(glyphs[at].text[0]);
    if (verdicts[at] == Verdict::sound && (liar || (votes.agree == 0 && !punctuation)))
      verdicts[at] = Verdict::doubtful;
  }
  adopt_strays(ink.strays(), page, verdicts);
  return verdicts;
}

}  // namespace centronics::pdf
