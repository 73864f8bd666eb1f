#pragma once

#include <string_view>

#include "encoder/dot_font.h"

namespace centronics {

/// Reads a BDF or PSF font, which may be gzipped, and fits its ASCII characters to 7 x 8 pins, with no pin
/// firing in two adjacent columns. Throws std::runtime_error with the cause and the remedy.
DotFont read_bitmap_font(std::string_view file);

}  // namespace centronics
