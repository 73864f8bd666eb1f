#include "dither/dot_model.h"

namespace centronics {

DotModel::DotModel(const Grid& grid, double diameter) : gains_(1 << 12) {
  // A Fibonacci lattice, since a square one would beat against the cells.
  constexpr int samples = 10946;
  constexpr int stride = 6765;
  const double radius = diameter / 2;
  const auto within = [&](double x, double y) { return x * x + y * y <= radius * radius; };
  // First, how many points of the dot each set of neighbours leaves bare, and no larger set does.
  for (int point = 0; point < samples; ++point) {
    const double x = diameter * (point + 0.5) / samples - radius;
    const double y = diameter * (point * stride % samples + 0.5) / samples - radius;
    if (!within(x, y)) continue;
    Neighbours clear = 0;
    for (int bit = 0; bit < 12; ++bit) {
      const int above = 2 - bit / 5;
      if (!within(x - (bit % 5 - 2) / grid.across, y + above / grid.down)) clear |= 1U << bit;
    }
    ++gains_[clear];
  }
  for (Neighbours bit = 1; bit < gains_.size(); bit <<= 1) {
    for (Neighbours set = 0; set < gains_.size(); ++set) {
      if ((set & bit) == 0) gains_[set] += gains_[set | bit];
    }
  }
  const int solid = gains_.back();
  for (int& gain : gains_) gain = (gain * 255 + solid / 2) / solid;
}

double DotModel::darkness(const Plane& dots) const {
  double sum = 0;
  for (int y = 2; y < dots.height; ++y) {
    for (int x = 2; x < dots.width - 2; ++x) {
      if (dots.row(y)[x] != 0) sum += gain(neighbours(dots.row(y - 2), dots.row(y - 1), dots.row(y), x, 1));
    }
  }
  return sum / ((dots.height - 2) * (dots.width - 4));
}

}  // namespace centronics
