#pragma once

#include <cstdint>
#include <vector>

#include "layout/pdf/drawn_page.h"

namespace centronics::pdf {

/// How much harm a glyph does if it is not what it claims, and so how much proof it needs.
enum class Role : std::uint8_t {
  /// Part of a word, where a reader would notice a wrong character.
  prose,
  /// It could be, or could qualify, a figure: it stands alone, or next to one.
  near_figure,
  /// A digit, or joined to one.
  in_figure,
};

/// One for each glyph.
std::vector<Role> find_roles(const std::vector<Glyph>& glyphs);

/// What a font's digits have in common on one page, by which a letter among them stands out.
struct DigitStyle {
  /// In ems: the room that one usually takes. 0 if the page does not show that.
  double advance = 0;
  /// Some are as short as small letters, and some hang below the line.
  bool old_style = false;

  [[nodiscard]] bool has_digit_width(const Glyph& glyph) const;
};

/// One for each font.
std::vector<DigitStyle> find_digit_styles(const DrawnPage& page);

}  // namespace centronics::pdf
