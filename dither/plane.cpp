#include "dither/plane.h"

#include <algorithm>

namespace centronics {
namespace {

template <typename Pick>
void combine(Shade* __restrict into, const Shade* __restrict from, int count, Pick pick) {
  for (int x = 0; x < count; ++x) into[x] = pick(into[x], from[x]);
}

template <typename Pick>
Plane spread(const Plane& plane, int radius, Pick pick) {
  Plane result(plane.width, plane.height);
  std::vector<Shade> column(plane.width);
  for (int y = 0; y < plane.height; ++y) {
    std::copy_n(plane.row(y), plane.width, column.data());
    for (int near = std::max(0, y - radius); near <= std::min(plane.height - 1, y + radius); ++near) {
      if (near != y) combine(column.data(), plane.row(near), plane.width, pick);
    }
    Shade* out = result.row(y);
    std::ranges::copy(column, out);
    for (int shift = 1; shift <= radius && shift < plane.width; ++shift) {
      combine(out, column.data() + shift, plane.width - shift, pick);
      combine(out + shift, column.data(), plane.width - shift, pick);
    }
  }
  return result;
}

}  // namespace

Plane palest_near(const Plane& plane, int radius) {
  return spread(plane, radius, [](Shade a, Shade b) { return a < b ? a : b; });
}

Plane darkest_near(const Plane& plane, int radius) {
  return spread(plane, radius, [](Shade a, Shade b) { return a > b ? a : b; });
}

}  // namespace centronics
