#pragma once

#include <algorithm>
#include <cmath>

#include "encoder/units.h"

namespace centronics {

/// Measures out forms in the feeds that a printer has. What rounding leaves over goes into the next form, so
/// no number of pages drifts.
class FormRuler {
 public:
  /// The paper's move for the next form: a multiple of `unit`, and at least `least`.
  Steps next(double inches, Steps unit, Steps least) {
    owed_ += inches;
    const Steps move = std::max(least, unit * static_cast<int>(std::lround(owed_ / unit.inches())));
    owed_ -= move.inches();
    return move;
  }

  /// Notes that the paper went this much further than next() said.
  void overshoot(Steps extra) { owed_ -= extra.inches(); }

 private:
  double owed_ = 0;
};

}  // namespace centronics
