#pragma once

#include <vector>

#include "dither/greymap.h"
#include "dither/plane.h"

namespace centronics::barcode {

/// The parts of a page that are dense enough to hold a code, with some paper round them. Text has none, which
/// saves most pages the library's search. A part that holds several things is followed by each of them alone.
std::vector<Box> find_dense_parts(const Greymap& page);

/// A part of a page in square pixels, two or more to the finest module that the page can show.
struct Crop {
  Plane shades;
  Placement placement;
};

Crop crop(const Greymap& page, const Box& part);

}  // namespace centronics::barcode
