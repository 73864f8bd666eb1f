#pragma once

#include "dither/dot_model.h"
#include "dither/method.h"
#include "dither/plane.h"

namespace centronics {

/// Adds dots for `shades` by error diffusion, counting the paper that each dot really covers. Paper gets
/// none, and solid ink as many as `adjacency` allows beside the dots that are there.
void diffuse(const Plane& shades, const DotModel& model, Adjacency adjacency, Plane& dots);

}  // namespace centronics
