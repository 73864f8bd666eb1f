#pragma once

#include "dither/greymap.h"
#include "dither/method.h"
#include "dither/plane.h"

namespace centronics {

/// A page as dots (0 or 1) on the printer's grid, at true size. Black stays solid, paper stays clean, letters
/// and hairlines keep their strokes, and shades are dithered.
Plane halftone(const Greymap& page, const Grid& grid, const Method& method);

}  // namespace centronics
