#include "dither/spacing.h"

#include <algorithm>

namespace centronics {
namespace {

int ink_at(const Plane& dots, int x, int y) {
  return x >= 0 && x < dots.width && y >= 0 && y < dots.height ? dots.row(y)[x] : 0;
}

/// Keeps every second dot of each run that `is_chosen(y, left, right)`.
template <typename IsChosen>
void space_runs(Plane& dots, IsChosen is_chosen) {
  const Plane whole = dots;
  for (int y = 0; y < dots.height; ++y) {
    Shade* row = dots.row(y);
    for (int left = 0, right = 0; left < dots.width; left = right + 1) {
      left = static_cast<int>(std::find(row + left, row + dots.width, 1) - row);
      right = static_cast<int>(std::find(row + left, row + dots.width, 0) - row);
      if (right - left < 2 || !is_chosen(whole, y, left, right)) continue;
      // An odd run keeps both ends. An even one keeps the dots that best carry on the strokes above and
      // below.
      int liking_for_second = 0;
      for (int x = left; x < right && (right - left) % 2 == 0; ++x) {
        const int support = 2 * ink_at(dots, x, y - 1) + ink_at(whole, x, y - 1) + ink_at(whole, x, y + 1);
        liking_for_second += (x - left) % 2 == 1 ? support : -support;
      }
      for (int x = left + (liking_for_second > 0 ? 0 : 1); x < right; x += 2) row[x] = 0;
    }
  }
}

}  // namespace

void space_strokes(Plane& dots) {
  space_runs(dots, [](const Plane&, int, int, int) { return true; });
}

void space_rules(Plane& dots) {
  constexpr int shortest_rule = 24;
  space_runs(dots, [](const Plane& whole, int y, int left, int right) {
    if (right - left < shortest_rule) return false;
    int thick = 0;
    for (int x = left; x < right; ++x) {
      const auto ink = [&](int rows) { return ink_at(whole, x, y + rows); };
      thick += (ink(-2) & ink(-1)) | (ink(-1) & ink(1)) | (ink(1) & ink(2));
    }
    return thick * 10 < right - left;
  });
}

}  // namespace centronics
