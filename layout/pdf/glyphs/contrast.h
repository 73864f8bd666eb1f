#pragma once

#include "layout/pdf/drawn_page.h"

/// Which text a reader can see.
namespace centronics::pdf {

/// Whether the eye finds text of one darkness on a ground of another.
bool stands_out(int text, int ground);

/// Takes text that does not stand out off the page, so that neither type, dots nor a dropped tint reveal it.
/// From then on, wherever the two renderings differ there is text to be seen.
void conceal_faint_text(DrawnPage& page);

/// Makes a faint glyph black or white on `graphics`, where a halftone would leave only a few dots of it.
void heighten_faint_glyph(const DrawnPage& page, const Glyph& glyph, Image& graphics);

/// Whether some text does not show in grey but may in colour, as red does on a blue of the same darkness.
/// Such pages are few, and only they need be drawn in colour too.
bool may_stand_out_by_hue(const DrawnPage& page);

/// Makes such text black or white in row `y` of the page, given that row in 8-bit RGB with and without text.
void add_hue_contrast(DrawnPage& page, int y, std::span<const std::uint8_t> whole,
                      std::span<const std::uint8_t> artwork);

}  // namespace centronics::pdf
