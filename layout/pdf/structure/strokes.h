#pragma once

#include <vector>

#include "layout/pdf/structure/shade_map.h"

namespace centronics::pdf {

/// The bounds of the thin, straight lines that run one way, from the first to the last. A dotted or a double
/// line is one. The bars of a barcode and hatching are none.
std::vector<Rect> find_strokes(const ShadeMap& map, bool upright);

}  // namespace centronics::pdf
