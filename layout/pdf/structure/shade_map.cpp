#include "layout/pdf/structure/shade_map.h"

#include <cstring>

namespace centronics::pdf {

ShadeMap::ShadeMap(const Image& image, double cell) {
  const int side = std::max(1, static_cast<int>(std::lround(cell * image.pixels_per_point)));
  palest_ = {(image.width + side - 1) / side, (image.height + side - 1) / side, image.pixels_per_point / side,
             image.left, image.top};
  palest_.shades.resize(static_cast<std::size_t>(palest_.width) * palest_.height);
  darkest_ = palest_;
  const std::vector<std::uint8_t> paper(image.width);
  std::vector<std::uint8_t> low;
  std::vector<std::uint8_t> high;
  for (int y = 0; y < height() && image.width > 0; ++y) {
    low.assign(image.line(y * side), image.line(y * side + 1));
    high = low;
    for (int row = y * side + 1; row < std::min(image.height, (y + 1) * side); ++row) {
      std::transform(low.begin(), low.end(), image.line(row), low.begin(),
                     [](std::uint8_t a, std::uint8_t b) { return a < b ? a : b; });
      std::transform(high.begin(), high.end(), image.line(row), high.begin(),
                     [](std::uint8_t a, std::uint8_t b) { return a > b ? a : b; });
    }
    if (std::memcmp(high.data(), paper.data(), paper.size()) == 0) continue;
    std::uint8_t* palest = palest_.line(y);
    std::uint8_t* darkest = darkest_.line(y);
    for (int x = 0, first = 0; first < image.width; ++x, first += side) {
      const int end = std::min(image.width, first + side);
      darkest[x] = *std::max_element(high.data() + first, high.data() + end);
      if (darkest[x] > 0) palest[x] = *std::min_element(low.data() + first, low.data() + end);
    }
  }
}

Rect ShadeMap::in_points(const Rect& box) const {
  const double side = 1 / darkest_.pixels_per_point;
  return Rect{box.left * side, box.top * side, box.right * side, box.bottom * side}.moved(darkest_.left,
                                                                                          darkest_.top);
}

bool ShadeMap::is_marked(const Rect& rect, int ground, int contrast) const {
  bool marked = false;
  darkest_.each_pixel(rect, [&](std::size_t at) {
    marked = marked || darkest_.shades[at] > ground + contrast || palest_.shades[at] < ground - contrast;
  });
  return marked;
}

}  // namespace centronics::pdf
