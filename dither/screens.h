#pragma once

#include "dither/dot_model.h"
#include "dither/method.h"
#include "dither/plane.h"

namespace centronics {

/// Adds dots for `shades` by one of the dithers that know nothing of a dot's size. Each is first tried on a
/// grey scale, and the shades are corrected by what the model makes of that.
void screen(const Plane& shades, const DotModel& model, const Method& method, Plane& dots);

}  // namespace centronics
