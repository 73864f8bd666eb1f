#include "dither/cups_dither.h"

#include <algorithm>
#include <array>
#include <memory>
#include <new>

// Last, since it defines min and max as macros.
#include <cupsfilters/driver.h>

namespace centronics {
namespace {

#ifdef CENTRONICS_CUPSFILTERS_2
cf_lut_t* new_table(int count, const float* levels) { return cfLutNew(count, levels, nullptr, nullptr); }
constexpr auto delete_table = cfLutDelete;
constexpr auto new_state = cfDitherNew;
constexpr auto delete_state = cfDitherDelete;
constexpr auto dither_line = cfDitherLine;
constexpr int darkest = CF_MAX_LUT;
#else
constexpr auto new_table = cupsLutNew;
constexpr auto delete_table = cupsLutDelete;
constexpr auto new_state = cupsDitherNew;
constexpr auto delete_state = cupsDitherDelete;
constexpr auto dither_line = cupsDitherLine;
constexpr int darkest = CUPS_MAX_LUT;
#endif

template <typename Type>
std::unique_ptr<Type, void (*)(Type*)> owned(Type* handle, void (*release)(Type*)) {
  if (handle == nullptr) throw std::bad_alloc();
  return {handle, release};
}

}  // namespace

bool has_cups_dither() { return true; }

Plane cups_dither(const Plane& shades) {
  constexpr std::array levels{0.0F, 1.0F};
  const auto table = owned(new_table(levels.size(), levels.data()), delete_table);
  const auto state = owned(new_state(shades.width), delete_state);
  Plane dots(shades.width, shades.height);
  std::vector<short> line(shades.width);
  for (int y = 0; y < shades.height; ++y) {
    const Shade* shade = shades.row(y);
    std::transform(shade, shade + shades.width, line.begin(),
                   [](Shade value) { return static_cast<short>(value * darkest / 255); });
    dither_line(state.get(), table.get(), line.data(), 1, dots.row(y));
    // Its noise would leave holes in black.
    for (int x = 0; x < shades.width; ++x) dots.row(y)[x] |= shade[x] == 255 ? 1 : 0;
  }
  return dots;
}

}  // namespace centronics
