#pragma once

#include "dither/plane.h"

namespace centronics {

/// False in a build without libcupsfilters, where `cups_dither` must not be called.
bool has_cups_dither();

/// Dots (0 or 1) by libcupsfilters' error diffusion. Paper gets none, and solid ink gets all.
Plane cups_dither(const Plane& shades);

}  // namespace centronics
