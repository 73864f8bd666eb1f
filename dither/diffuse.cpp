#include "dither/diffuse.h"

#include <algorithm>

namespace centronics {

void diffuse(const Plane& shades, Plane& dots) {
  // Errors in sixteenths of a shade, with a spare cell at each end.
  std::vector<int> errors(shades.width + 2);
  std::vector<int> below(shades.width + 2);
  for (int y = 0; y < shades.height; ++y) {
    const Shade* shade = shades.row(y);
    errors.swap(below);
    std::ranges::fill(below, 0);
    Shade darkest = 0;
    for (int x = 0; x < shades.width; ++x) darkest = darkest > shade[x] ? darkest : shade[x];
    if (darkest <= haze) continue;
    // Rows alternate in direction, which breaks up the worms of Floyd and Steinberg's method.
    const int step = y % 2 == 0 ? 1 : -1;
    for (int x = step > 0 ? 0 : shades.width - 1; x >= 0 && x < shades.width; x += step) {
      if (shade[x] <= haze) continue;
      if (shade[x] >= 255 - haze) {
        dots.row(y)[x] = 1;
        continue;
      }
      int error = shade[x] + errors[x + 1] / 16;
      if (error > 127) {
        dots.row(y)[x] = 1;
        error -= 255;
      }
      errors[x + 1 + step] += 7 * error;
      below[x + 1 - step] += 3 * error;
      below[x + 1] += 5 * error;
      below[x + 1 + step] += error;
    }
  }
}

}  // namespace centronics
