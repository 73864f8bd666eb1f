#pragma once

#include <vector>

#include "layout/pdf/obstacles.h"
#include "layout/pdf/piece.h"

namespace centronics::pdf {

/// Where on a form the printer can put lines of type.
struct RowRules {
  /// Lines start at multiples of this, are at least `apart` from one another, and start no lower than `last`.
  Steps unit;
  Steps apart;
  /// Below the very top of the form, no feed reaches a line above this.
  Steps first;
  Steps last;
  /// The whole width of each line must be free of dots.
  bool alone = false;
};

/// Gathers pieces that can share a pass into rows, and gives each row the height that best keeps its place
/// and clears the rules. Pieces for which there is no such place are dropped.
std::vector<Row> place_rows(std::vector<Piece>& pieces, const Obstacles& obstacles, const RowRules& rules);

}  // namespace centronics::pdf
