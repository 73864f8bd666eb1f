#pragma once

#include <vector>

#include "dither/plane.h"

namespace centronics {

/// How much paper round dots cover. They are wider than their cells, so a lone dot inks more than its share
/// and one among others less.
class DotModel {
 public:
  /// The dots that are already struck when rows are printed in order: bits 0 to 4 are the row two above, from
  /// two cells behind to two ahead; bits 5 to 9 the row above; bits 10 and 11 the two cells behind.
  using Neighbours = unsigned;

  /// `diameter` is in inches.
  DotModel(const Grid& grid, double diameter);

  /// The darkness that one more dot adds to its cell's account, where 255 is its share of a solid area.
  [[nodiscard]] int gain(Neighbours struck) const { return gains_[struck]; }

  /// For the cell at `x` of `row`, in a row that is printed in the direction of `step`. The rows must have
  /// two spare cells at each end.
  static Neighbours neighbours(const Shade* two_above, const Shade* above, const Shade* row, int x,
                               int step) {
    Neighbours struck = static_cast<Neighbours>(row[x - 2 * step] << 10 | row[x - step] << 11);
    for (int cell = 0; cell < 5; ++cell) {
      const int at = x + (cell - 2) * step;
      struck |= static_cast<Neighbours>(two_above[at] << cell | above[at] << (5 + cell));
    }
    return struck;
  }

  /// The mean darkness of a patch of dots, from 0 to 255.
  [[nodiscard]] double darkness(const Plane& dots) const;

 private:
  std::vector<int> gains_;
};

}  // namespace centronics
