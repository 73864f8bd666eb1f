#include "layout/pdf/obstacles.h"

namespace centronics::pdf {

Obstacles::Obstacles(const Image& graphics)
    : left_(graphics.left),
      top_(graphics.top),
      width_(static_cast<int>(graphics.width / graphics.pixels_per_point)),
      height_(static_cast<int>(graphics.height / graphics.pixels_per_point)),
      palest_(static_cast<std::size_t>(width_) * height_),
      darkest_(palest_.size()) {
  std::vector<std::uint8_t> low(graphics.width);
  std::vector<std::uint8_t> high(graphics.width);
  for (int y = 0; y < height_; ++y) {
    std::ranges::fill(low, 255);
    std::ranges::fill(high, 0);
    for (int row = graphics.row(top_ + y), end = graphics.row(top_ + y + 1); row < end; ++row) {
      std::transform(low.begin(), low.end(), graphics.line(row), low.begin(),
                     [](auto a, auto b) { return a < b ? a : b; });
      std::transform(high.begin(), high.end(), graphics.line(row), high.begin(),
                     [](auto a, auto b) { return a > b ? a : b; });
    }
    if (std::ranges::count(high, 0) == graphics.width) continue;
    for (int x = 0; x < width_; ++x) {
      const int first = graphics.column(left_ + x);
      const int last = graphics.column(left_ + x + 1);
      if (first == last) continue;
      palest_[y * width_ + x] = *std::min_element(&low[first], low.data() + last);
      darkest_[y * width_ + x] = *std::max_element(&high[first], high.data() + last);
    }
  }
}

bool Obstacles::blocked(int x, int y, int ground, int contrast) const {
  if (x < 0 || x >= width_ || y < 0 || y >= height_) return false;
  return darkest_[y * width_ + x] > ground + contrast || palest_[y * width_ + x] < ground - contrast;
}

int Obstacles::rows_blocked(const Rect& rect, int ground, int contrast) const {
  int count = 0;
  for (int y = static_cast<int>(std::lround(rect.top - top_)); y < std::lround(rect.bottom - top_); ++y) {
    int x = static_cast<int>(std::ceil(rect.left - left_));
    const int end = static_cast<int>(rect.right - left_);
    while (x < end && !blocked(x, y, ground, contrast)) ++x;
    count += x < end ? 1 : 0;
  }
  return count;
}

double Obstacles::room(const Rect& rect, int ground, bool rightwards, double most) const {
  // What already crosses the rectangle, such as a rule that it sits on, does not stop it.
  std::vector<int> rows;
  for (int y = static_cast<int>(std::lround(rect.top - top_)); y < std::lround(rect.bottom - top_); ++y) {
    if (rows_blocked({rect.left, top_ + y, rect.right, top_ + y + 1}, ground, faint_contrast) == 0)
      rows.push_back(y);
  }
  const int start =
      rightwards ? static_cast<int>(rect.right - left_) : static_cast<int>(std::ceil(rect.left - left_)) - 1;
  for (int step = 0; step < most; ++step) {
    const int x = rightwards ? start + step : start - step;
    if (std::ranges::any_of(rows, [&](int y) { return blocked(x, y, ground, faint_contrast); })) {
      return rightwards ? x + left_ - rect.right : rect.left - (x + 1 + left_);
    }
  }
  return most;
}

}  // namespace centronics::pdf
