#pragma once

#include "dither/plane.h"

namespace centronics {

/// Dots (0 or 1) by libcupsfilters' error diffusion. Paper gets none, and solid ink gets all.
Plane cups_dither(const Plane& shades);

}  // namespace centronics
