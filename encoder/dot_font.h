#pragma once

#include <array>
#include <cstdint>

namespace centronics {

/// Seven columns of eight pins, left to right, with the top pin in bit 0.
using DotGlyph = std::array<std::uint8_t, 7>;

/// Glyphs for the codes 0x20 to 0x7F, as a 353 takes them into its RAM.
using DotFont = std::array<DotGlyph, 96>;

}  // namespace centronics
