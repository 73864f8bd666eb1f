#pragma once

#include <map>
#include <string_view>

#include "layout/characters/glyph_fit.h"

namespace centronics {

/// The glyphs, trimmed, that a BDF or PSF font has for 0x20 to 0x7E. The file may be gzipped. A PSF font
/// names no baseline, so its cell's bottom edge stands for one. Throws std::runtime_error with the cause and
/// the remedy.
std::map<char32_t, Shape> read_ascii_glyphs(std::string_view file);

}  // namespace centronics
