#pragma once

#include <vector>

#include "encoder/bitmap.h"
#include "filters/barcode/symbols.h"

namespace centronics::barcode {

/// A code as its maker meant it.
struct Modules {
  /// A cell for each. Bars are a single row, or a single column.
  Bitmap pattern;
  /// One module's size, in pixels.
  double width = 0;
  double height = 0;
  /// The pixels of its body, and then of any bars that reach beyond that.
  std::vector<Area> ink;
};

/// Reads them from the picture, so that whatever the symbology, the code stays the same. None if it has no
/// regular pattern, and two, the better first, if its wide bars may be drawn in two ways.
std::vector<Modules> measure(const Plane& shades, const Symbol& symbol);

}  // namespace centronics::barcode
