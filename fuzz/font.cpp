// Input: a BDF or PSF font, which may be gzipped.
#include <stdexcept>

#include "fuzz/harness.h"
#include "layout/characters/bitmap_font.h"

namespace centronics::fuzz {

void try_input(std::string_view input) try {
  for (const DotGlyph& glyph : read_bitmap_font(input)) {
    for (std::size_t column = 1; column < glyph.size(); ++column)
      require((glyph[column] & glyph[column - 1]) == 0, "no pin fires in adjacent columns");
  }
} catch (const std::runtime_error& refusal) {
  require(std::string_view(refusal.what()).starts_with("The font"), "a refusal blames the font");
}

}  // namespace centronics::fuzz
