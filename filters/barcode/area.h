#pragma once

#include <algorithm>
#include <cmath>

#include "dither/plane.h"

namespace centronics::barcode {

inline int nearest(double cells) { return static_cast<int>(std::lround(cells)); }

/// Cells of a plane, up to but not including `right` and `bottom`.
struct Area {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  [[nodiscard]] int width() const { return right - left; }
  [[nodiscard]] int height() const { return bottom - top; }
  [[nodiscard]] Area transposed() const { return {top, left, bottom, right}; }
  [[nodiscard]] Area grown(int across, int down) const {
    return {left - across, top - down, right + across, bottom + down};
  }
  [[nodiscard]] bool meets(const Area& other) const {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }
};

inline Area overlap(const Area& a, const Area& b) {
  return {std::max(a.left, b.left), std::max(a.top, b.top), std::min(a.right, b.right),
          std::min(a.bottom, b.bottom)};
}

/// It may reach beyond the plane.
inline void fill(const Area& area, Shade shade, Plane& plane) {
  const Area part = overlap(area, {0, 0, plane.width, plane.height});
  for (int y = part.top; y < part.bottom && part.width() > 0; ++y)
    std::fill(plane.row(y) + part.left, plane.row(y) + part.right, shade);
}

}  // namespace centronics::barcode
