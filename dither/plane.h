#pragma once

#include <cstddef>
#include <vector>

#include "dither/greymap.h"

namespace centronics {

/// The printer's grid of dots.
struct Grid {
  /// Dots an inch.
  double across = 0;
  double down = 0;
  int columns = 0;
  int rows = 0;
};

/// One value for each cell of a grid.
struct Plane {
  int width = 0;
  int height = 0;
  std::vector<Shade> cells;

  Plane(int columns, int rows)
      : width(columns), height(rows), cells(static_cast<std::size_t>(columns) * rows) {}

  [[nodiscard]] Shade* row(int y) { return cells.data() + static_cast<std::size_t>(y) * width; }
  [[nodiscard]] const Shade* row(int y) const { return cells.data() + static_cast<std::size_t>(y) * width; }
};

/// Each cell becomes the palest, or the darkest, within `radius` cells of it.
Plane palest_near(const Plane& plane, int radius);
Plane darkest_near(const Plane& plane, int radius);

/// Maps pixels to cells along one axis.
struct Axis {
  /// The first pixel's edge, and a pixel's size, in cells.
  double origin = 0;
  double step = 1;

  [[nodiscard]] double cell_at(double pixel) const { return origin + pixel * step; }
  [[nodiscard]] double pixel_at(double cell) const { return (cell - origin) / step; }
};

inline Axis axis_across(const Placement& at, const Grid& grid) {
  return {at.left * grid.across, grid.across / at.across};
}
inline Axis axis_down(const Placement& at, const Grid& grid) {
  return {at.top * grid.down, grid.down / at.down};
}

}  // namespace centronics
