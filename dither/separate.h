#pragma once

#include <cstdint>
#include <vector>

#include "dither/greymap.h"
#include "dither/plane.h"

namespace centronics {

/// Nothing darker is taken for a background to letters.
constexpr Shade darkest_tint = 100;

/// Inked pixels in one row of a Greymap, from `left` up to but not including `right`.
struct InkRun {
  std::int16_t y = 0;
  std::int16_t left = 0;
  std::int16_t right = 0;
};

/// A page in two layers, because what keeps a photograph's tones breaks up letters and lines.
struct Layers {
  /// Letters, lines and the edges of solids, at the source's resolution, in reading order.
  std::vector<InkRun> ink;
  /// Everything else, on the printer's grid.
  Plane shades;
};

Layers separate(const Greymap& page, const Grid& grid);

}  // namespace centronics
