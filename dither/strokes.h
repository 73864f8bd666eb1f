#pragma once

#include <vector>

#include "dither/plane.h"
#include "dither/separate.h"

namespace centronics {

/// Sets the dots for a page's ink as a font rasteriser would. Each line of text, and each letter in it, is
/// moved by up to half a dot so that its strokes fall on the grid, and a stroke too thin to cover a dot's
/// centre still gets the nearest dot.
void draw_strokes(std::vector<InkRun> ink, const Axis& across, const Axis& down, Plane& dots);

}  // namespace centronics
