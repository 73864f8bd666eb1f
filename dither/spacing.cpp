#include "dither/spacing.h"

#include <algorithm>

namespace centronics {
namespace {

/// What a dot is worth to its letter. Most of it is the same wherever the dot stands, so that few are lost.
constexpr int worth_of_a_dot = 10;
constexpr int worth_of_a_slope = 3;
constexpr int worth_of_an_upright = 4;
constexpr int price_of_a_stroke_end = 2;

int ink_at(const Plane& dots, int x, int y) {
  return x >= 0 && x < dots.width && y >= 0 && y < dots.height ? dots.row(y)[x] : 0;
}

/// Keeps the dots of a run that do most for the letter: those in upright strokes, and those that join a
/// slope.
void thin_run(const Plane& whole, int y, int left, int right, Plane& dots) {
  const auto worth = [&](int x) {
    const auto ink = [&](int across, int down) { return ink_at(whole, x + across, y + down); };
    const int outward = x == left ? -1 : x == right - 1 ? 1 : 0;
    const int joins = outward == 0 ? 0 : ink(outward, -1) + ink(outward, 1);
    // A stroke that only begins or ends here reads better with its dot beside it, which rounds the corner.
    const int upright = ink(0, -1) + ink(0, 1);
    return worth_of_a_dot + worth_of_a_slope * joins +
           (upright == 2 ? worth_of_an_upright : -price_of_a_stroke_end * upright);
  };
  // The best choice that ends with each dot, which follows the one before at two columns or, at a price,
  // three.
  constexpr int price_of_a_gap = 2;
  struct Choice {
    int worth = 0;
    int previous = -1;
  };
  std::vector<Choice> best(right - left);
  for (int at = 0; at < right - left; ++at) {
    if (at >= 2) best[at] = {best[at - 2].worth, at - 2};
    if (at >= 3 && best[at - 3].worth - price_of_a_gap > best[at].worth)
      best[at] = {best[at - 3].worth - price_of_a_gap, at - 3};
    best[at].worth += worth(left + at);
  }
  std::fill(dots.row(y) + left, dots.row(y) + right, 0);
  const int last = right - left - 1;
  for (int at = best[last].worth > best[last - 1].worth ? last : last - 1; at >= 0; at = best[at].previous)
    dots.row(y)[left + at] = 1;
}

/// Thins each run that `is_chosen(y, left, right)`.
template <typename IsChosen>
void space_runs(Plane& dots, IsChosen is_chosen) {
  const Plane whole = dots;
  for (int y = 0; y < dots.height; ++y) {
    Shade* row = dots.row(y);
    for (int left = 0, right = 0; left < dots.width; left = right + 1) {
      left = static_cast<int>(std::find(row + left, row + dots.width, 1) - row);
      right = static_cast<int>(std::find(row + left, row + dots.width, 0) - row);
      if (right - left < 2 || !is_chosen(whole, y, left, right)) continue;
      thin_run(whole, y, left, right, dots);
    }
  }
}

}  // namespace

void space_strokes(Plane& dots) {
  space_runs(dots, [](const Plane&, int, int, int) { return true; });
}

void space_rules(Plane& dots) {
  // In dots: longer than a stroke of any letter of body text.
  constexpr int shortest_rule = 24;
  // A rule is three rows thick only where others cross it: in under one column of so many.
  constexpr int columns_to_a_crossing = 10;
  space_runs(dots, [](const Plane& whole, int y, int left, int right) {
    if (right - left < shortest_rule) return false;
    int thick = 0;
    for (int x = left; x < right; ++x) {
      const auto ink = [&](int rows) { return ink_at(whole, x, y + rows); };
      thick += (ink(-2) & ink(-1)) | (ink(-1) & ink(1)) | (ink(1) & ink(2));
    }
    return thick * columns_to_a_crossing < right - left;
  });
}

}  // namespace centronics
