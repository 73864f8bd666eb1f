#pragma once

#include "dither/plane.h"

namespace centronics {

/// Adds dots for `shades` by error diffusion. Paper gets none, and solid ink gets all.
void diffuse(const Plane& shades, Plane& dots);

}  // namespace centronics
