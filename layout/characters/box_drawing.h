#pragma once

#include <optional>

#include "encoder/bitmap.h"

namespace centronics {

/// U+2500 to U+259F, drawn to the edges of the cell. Nothing for any other character.
std::optional<Bitmap> draw_box_or_block(char32_t character, int columns, int rows);

}  // namespace centronics
