#pragma once

#include "dither/plane.h"

namespace centronics {

/// Marks with 1 the cells that belong to a photograph, whose details are shades however sharp they are. The
/// planes hold each cell's palest and darkest neighbour, and the shade that lies behind thin marks.
Plane find_photographs(const Plane& palest, const Plane& darkest, const Plane& ground);

}  // namespace centronics
