#pragma once

#include <array>
#include <cstdint>

#include "controller/cram.h"

namespace centronics {

constexpr int dense_passes = 2;

/// For each pass, fifteen columns of eight pins, with the top pin in bit 0.
using DenseGlyph = std::array<std::array<std::uint8_t, cram::dense_glyph_bytes>, dense_passes>;

/// The high-density shape of a Latin-1 character, or a blank for a control code. No pin fires in adjacent
/// columns, and the first and last columns are blank.
const DenseGlyph& dense_glyph_350(unsigned char code);

}  // namespace centronics
