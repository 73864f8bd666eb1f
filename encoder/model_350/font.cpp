#include "encoder/model_350/font.h"

#include <algorithm>
#include <stdexcept>

#include "encoder/model_350/font_sheets.h"

namespace centronics {
namespace {

using Font = std::array<DotGlyph, 256>;

constexpr std::size_t pins = 8;
constexpr std::size_t glyphs_per_strip = 12;
/// A glyph's columns and the space after them.
constexpr std::size_t stride = DotGlyph{}.size() + 1;

constexpr std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(line.size() + 1);
  return line;
}

/// Runs in the compiler, where a throw stops the build.
constexpr void read_sheet(std::string_view sheet, std::size_t first, std::size_t last, Font& font) {
  take_line(sheet);
  for (std::size_t code = first; code <= last; code += glyphs_per_strip) {
    const std::size_t glyphs = std::min(glyphs_per_strip, last + 1 - code);
    take_line(sheet);
    for (std::size_t pin = 0; pin < pins; ++pin) {
      const std::string_view row = take_line(sheet);
      if (row.size() + 1 != glyphs * stride) throw std::logic_error("A row of the font has the wrong length");
      for (std::size_t at = 0; at < row.size(); ++at) {
        if (row[at] == '#')
          font.at(code + at / stride).at(at % stride) |= static_cast<std::uint8_t>(1U << pin);
      }
    }
  }
}

constexpr Font read_font() {
  Font font{};
  read_sheet(font_sheets::ascii, 0x20, 0x7E, font);
  read_sheet(font_sheets::upper_half, 0xA0, 0xFF, font);
  return font;
}

constexpr bool has_adjacent_dots(const DotGlyph& glyph) {
  return std::ranges::adjacent_find(
             glyph, [](unsigned left, unsigned right) { return (left & right) != 0; }) != glyph.end();
}

constexpr Font latin_1 = read_font();
static_assert(std::ranges::none_of(latin_1, has_adjacent_dots), "Adjacent dots can destroy the 350's head");

}  // namespace

const DotGlyph& glyph_350(unsigned char code) { return latin_1[code]; }

}  // namespace centronics
