#pragma once

#include "dither/greymap.h"
#include "dither/plane.h"

namespace centronics {

/// A page on the printer's grid.
struct Cells {
  /// Each cell's average shade, by area.
  Plane mean;
  /// Its darkest pixel.
  Plane peak;
};

Cells resample(const Greymap& page, const Grid& grid);

}  // namespace centronics
