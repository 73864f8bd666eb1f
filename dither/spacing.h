#pragma once

#include "dither/plane.h"

namespace centronics {

/// Thins letters and lines until no two dots of a row touch. Each stroke keeps its ends where it can, and
/// upright ones stay unbroken.
void space_strokes(Plane& dots);

/// Does that only to long thin rules, whose dots are wide enough to read as a line still.
void space_rules(Plane& dots);

}  // namespace centronics
