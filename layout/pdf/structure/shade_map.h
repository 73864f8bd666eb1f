#pragma once

#include <vector>

#include "layout/pdf/drawn_page.h"

namespace centronics::pdf {

/// A rendering in square cells of several pixels, each with the palest and the darkest of them.
class ShadeMap {
 public:
  /// The cells are as near to `cell` points as whole pixels come.
  ShadeMap(const Image& image, double cell);

  [[nodiscard]] int width() const { return darkest_.width; }
  [[nodiscard]] int height() const { return darkest_.height; }
  /// Both are 0 outside the map.
  [[nodiscard]] int palest(int x, int y) const { return contains(x, y) ? palest_.line(y)[x] : 0; }
  [[nodiscard]] int darkest(int x, int y) const { return contains(x, y) ? darkest_.line(y)[x] : 0; }
  /// With a pixel to a cell.
  [[nodiscard]] const Image& darkest() const { return darkest_; }

  /// How many cells come nearest to a length.
  [[nodiscard]] int cells(double points) const {
    return static_cast<int>(std::lround(points * darkest_.pixels_per_point));
  }
  /// The place of a box that is counted in cells.
  [[nodiscard]] Rect in_points(const Rect& box) const;

  /// Whether something in the rectangle differs from the ground by more than `contrast`.
  [[nodiscard]] bool is_marked(const Rect& rect, int ground, int contrast) const;

 private:
  [[nodiscard]] bool contains(int x, int y) const { return x >= 0 && x < width() && y >= 0 && y < height(); }

  Image palest_;
  Image darkest_;
};

}  // namespace centronics::pdf
