#include "layout/pdf/glyphs/figures.h"

#include <map>

#include "layout/pdf/glyphs/baselines.h"
#include "layout/pdf/glyphs/claims.h"
#include "layout/pdf/glyphs/shape.h"

namespace centronics::pdf {
namespace {

/// In ems: the narrowest space between words.
constexpr double least_space = 0.13;

/// A whole figure could be mapped to these and still look right at a glance: "SO" for 50.
bool resembles_digit(const Glyph& glyph) {
  return std::u32string_view(U"OIlSBZ").find(glyph.text[0]) != std::u32string_view::npos;
}

class RoleFinder {
 public:
  explicit RoleFinder(const std::vector<Glyph>& glyphs) : glyphs_(glyphs), roles_(glyphs.size()) {
    for (const Glyph& glyph : glyphs) claims_.push_back(claim_of(glyph.text));
  }

  std::vector<Role> run() {
    for (const auto& line : find_baselines(glyphs_, [&](std::size_t at) { return !is(at, Claim::blank); })) {
      for (std::size_t first = 0, end = 1; first < line.size(); first = end++) {
        while (end < line.size() && joined(line[end - 1], line[end])) ++end;
        mark_word(std::span(line).subspan(first, end - first));
        if (first > 0) mark_neighbours(line[first - 1], line[first]);
      }
    }
    return roles_;
  }

 private:
  [[nodiscard]] bool is(std::size_t at, Claim claim) const { return claims_[at] == claim; }

  [[nodiscard]] bool joined(std::size_t before, std::size_t after) const {
    return glyphs_[after].left - glyphs_[before].right <= least_space * glyphs_[after].size;
  }

  void mark_word(std::span<const std::size_t> word) {
    const auto is_letter = [&](std::size_t at) { return is(at, Claim::letter); };
    const bool has_digit = std::ranges::any_of(word, [&](std::size_t at) { return is(at, Claim::digit); });
    const bool has_plain_letter = std::ranges::any_of(
        word, [&](std::size_t at) { return is_letter(at) && !resembles_digit(glyphs_[at]); });
    const bool is_prose = has_plain_letter && std::ranges::count_if(word, is_letter) > 1;
    for (std::size_t place = 0; place < word.size(); ++place) {
      const std::size_t at = word[place];
      // A letter counts if it is next to a digit, or has only a separator between.
      const auto digit_at = [&](std::size_t other) {
        return other < word.size() && is(word[other], Claim::digit);
      };
      const bool by_digit = digit_at(place - 1) || digit_at(place + 1) ||
                            (digit_at(place - 2) && !is_letter(word[place - 1])) ||
                            (digit_at(place + 2) && !is_letter(word[place + 1]));
      if (is_letter(at) ? by_digit : has_digit) {
        roles_[at] = Role::in_figure;
      } else if (!is_prose || carries_value(glyphs_[at].text[0])) {
        roles_[at] = Role::near_figure;
      }
    }
  }

  /// The last glyph of one word and the first of the next, as in "US$ 12".
  void mark_neighbours(std::size_t before, std::size_t after) {
    if (roles_[before] == Role::in_figure) roles_[after] = std::max(roles_[after], Role::near_figure);
    if (roles_[after] == Role::in_figure) roles_[before] = std::max(roles_[before], Role::near_figure);
  }

  const std::vector<Glyph>& glyphs_;
  std::vector<Claim> claims_;
  std::vector<Role> roles_;
};

}  // namespace

std::vector<Role> find_roles(const std::vector<Glyph>& glyphs) { return RoleFinder(glyphs).run(); }

bool DigitStyle::has_digit_width(const Glyph& glyph) const {
  // In ems: an l is narrower than any typeface's digits, and an O is wider.
  constexpr double narrowest = 0.35;
  constexpr double widest = 0.71;
  // The fraction by which one font's digits differ, if they differ at all.
  constexpr double widest_variation = 0.15;
  const double own = (glyph.right - glyph.left) / glyph.size;
  return advance > 0 ? std::abs(own / advance - 1) <= widest_variation : own > narrowest && own < widest;
}

std::vector<DigitStyle> find_digit_styles(const DrawnPage& page) {
  // In ems. Lining digits stand on the baseline and are about 0.7 high.
  constexpr double least_lining_height = 0.58;
  constexpr double deepest_lining_foot = -0.08;
  std::vector<DigitStyle> styles(page.fonts.size());
  std::vector<std::map<char32_t, double>> advances(page.fonts.size());
  for (const Glyph& glyph : page.glyphs) {
    // An o or a g could pose as an old-style 0 or 9, and a 1 is often narrower than the rest.
    const char32_t digit = glyph.text[0];
    if (digit < U'1' || digit > U'8' || !glyph.level || advances[glyph.font].contains(digit)) continue;
    const auto shape = shape_of(page, glyph);
    if (!shape) continue;
    advances[glyph.font][digit] = (glyph.right - glyph.left) / glyph.size;
    if (shape->top < least_lining_height || shape->bottom < deepest_lining_foot)
      styles[glyph.font].old_style = true;
  }
  for (std::size_t font = 0; font < styles.size(); ++font) {
    advances[font].erase(U'1');
    std::vector<double> sorted;
    for (const auto& entry : advances[font]) sorted.push_back(entry.second);
    std::ranges::sort(sorted);
    // Letter-spacing adds to some, so the lower median is the truer.
    if (!sorted.empty()) styles[font].advance = sorted[(sorted.size() - 1) / 2];
  }
  return styles;
}

}  // namespace centronics::pdf
