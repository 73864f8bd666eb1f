#pragma once

#include <vector>

#include "layout/pdf/drawn_page.h"

namespace centronics::pdf {

/// What type must keep clear of, a point at a time.
class Obstacles {
 public:
  explicit Obstacles(const Image& graphics);

  /// How many rows of the rectangle have something that differs from the ground by more than `contrast`.
  [[nodiscard]] int rows_blocked(const Rect& rect, int ground, int contrast) const;
  /// How far the rectangle can grow, to the left or the right, before it meets something. At most `most`.
  [[nodiscard]] double room(const Rect& rect, int ground, bool rightwards, double most) const;

 private:
  [[nodiscard]] bool blocked(int x, int y, int ground, int contrast) const;

  double left_;
  double top_;
  int width_;
  int height_;
  std::vector<std::uint8_t> palest_;
  std::vector<std::uint8_t> darkest_;
};

/// A rule in the palest grey that people use differs from paper by more than this.
constexpr int faint_contrast = 25;

}  // namespace centronics::pdf
