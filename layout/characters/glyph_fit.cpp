#include "layout/characters/glyph_fit.h"

#include <climits>
#include <cmath>

namespace centronics {
namespace {

Bitmap transposed(const Bitmap& dots) {
  Bitmap result(dots.height(), dots.width());
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) result.set(y, x, dots.at(x, y));
  }
  return result;
}

/// The harm in merging row `y` with the next: dots that move and, far worse, gaps that close.
int merge_cost(const Bitmap& dots, int y) {
  // Against 1 for a dot that only moves.
  constexpr int closed_gap = 8;
  constexpr int lost_step = 3;
  int cost = 0;
  for (int x = 0; x < dots.width(); ++x) {
    if (dots.at(x, y) == dots.at(x, y + 1)) continue;
    const int blank = dots.at(x, y) ? y + 1 : y;
    const int inked = dots.at(x, y) ? y : y + 1;
    const bool closes_gap = dots.at(x, 2 * blank - inked);
    // A diagonal or a curve that loses a step becomes a corner or a thick stroke.
    const bool loses_step = (dots.at(x - 1, blank) && !dots.at(x - 1, inked)) ||
                            (dots.at(x + 1, blank) && !dots.at(x + 1, inked));
    cost += 1 + (closes_gap ? closed_gap : 0) + (loses_step ? lost_step : 0);
  }
  return cost;
}

Bitmap with_rows(Bitmap dots, int rows) {
  std::vector<int> merges(dots.height());
  while (dots.height() > std::max(rows, 1)) {
    int best = 0;
    int least = INT_MAX;
    for (int y = 0; y + 1 < dots.height(); ++y) {
      // Earlier merges count a little, which keeps the proportions.
      const int cost = 2 * merge_cost(dots, y) + merges[y] + merges[y + 1];
      if (cost < least) {
        least = cost;
        best = y;
      }
    }
    Bitmap shorter(dots.width(), dots.height() - 1);
    for (int y = 0; y < dots.height(); ++y) {
      for (int x = 0; x < dots.width(); ++x) {
        if (dots.at(x, y)) shorter.set(x, y > best ? y - 1 : y);
      }
    }
    merges[best] += merges[best + 1] + 1;
    merges.erase(merges.begin() + best + 1);
    dots = std::move(shorter);
  }
  return dots;
}

int ink_top(const Bitmap& dots) {
  int top = 0;
  while (top < dots.height() && !dots.has_ink(top, top + 1)) ++top;
  return top;
}

}  // namespace

void stamp(Bitmap& onto, const Bitmap& dots, int left, int top) {
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) {
      if (dots.at(x, y)) onto.set(left + x, top + y);
    }
  }
}

Shape trimmed(const Shape& shape) {
  const int bottom = shape.dots.ink_bottom();
  if (bottom == 0) return {};
  const Bitmap turned = transposed(shape.dots);
  const int left = ink_top(turned);
  const int top = ink_top(shape.dots);
  Bitmap dots(turned.ink_bottom() - left, bottom - top);
  stamp(dots, shape.dots, -left, -top);
  return {dots, shape.left + left, shape.top - top};
}

Bitmap squeezed(Bitmap dots, int columns, int rows) {
  return transposed(with_rows(transposed(with_rows(std::move(dots), rows)), columns));
}

Bitmap levelled(const Shape& shape, int capital_height, int rows) {
  const double scale = static_cast<double>(capital_rows) / std::max(capital_height, capital_rows);
  const auto row_of = [&](int level) { return capital_rows - static_cast<int>(std::lround(level * scale)); };
  // Three rows are the least in which "=" or an arrowhead survives.
  constexpr int fewest_rows = 3;
  const int least = std::min({shape.dots.height(), fewest_rows, rows});
  const int bottom = std::clamp(row_of(shape.top - shape.dots.height()), least, rows);
  const int top = std::max(0, std::min(row_of(shape.top), bottom - least));
  const Bitmap dots = with_rows(shape.dots, bottom - top);
  Bitmap result(dots.width(), rows);
  stamp(result, dots, 0, bottom - dots.height());
  return result;
}

}  // namespace centronics
