#include "dither/cups_dither.h"

#include <algorithm>
#include <array>
#include <memory>
#include <new>

// Last, since it defines min and max as macros.
#include <cupsfilters/driver.h>

namespace centronics {

Plane cups_dither(const Plane& shades) {
  constexpr std::array levels{0.0F, 1.0F};
  const std::unique_ptr<cups_lut_t, decltype(&cupsLutDelete)> table(cupsLutNew(levels.size(), levels.data()),
                                                                    cupsLutDelete);
  const std::unique_ptr<cups_dither_t, decltype(&cupsDitherDelete)> state(cupsDitherNew(shades.width),
                                                                          cupsDitherDelete);
  if (!table || !state) throw std::bad_alloc();
  Plane dots(shades.width, shades.height);
  std::vector<short> line(shades.width);
  for (int y = 0; y < shades.height; ++y) {
    const Shade* shade = shades.row(y);
    std::transform(shade, shade + shades.width, line.begin(),
                   [](Shade value) { return static_cast<short>(value * CUPS_MAX_LUT / 255); });
    cupsDitherLine(state.get(), table.get(), line.data(), 1, dots.row(y));
    // Its noise would leave holes in black.
    for (int x = 0; x < shades.width; ++x) dots.row(y)[x] |= shade[x] == 255 ? 1 : 0;
  }
  return dots;
}

}  // namespace centronics
