#pragma once

#include <vector>

#include "layout/pdf/structure/shade_map.h"

namespace centronics::pdf {

/// Ink that prints as dots, and can only be moved as a whole.
struct Picture {
  Rect bounds;
  /// It is so pale, as a watermark is, that type can be read on it.
  bool pale = false;
};

/// All the ink that is dark enough to see, in pictures whose bounds do not meet. From the top down.
std::vector<Picture> find_pictures(const Image& image);

}  // namespace centronics::pdf
