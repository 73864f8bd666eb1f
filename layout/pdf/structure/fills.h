#pragma once

#include <vector>

#include "layout/pdf/structure/phrases.h"

namespace centronics::pdf {

/// An area of even or smoothly changing shade that is too thick to be a rule.
struct Fill {
  Rect bounds;
  /// A point well inside it.
  double x = 0;
  double y = 0;
  int palest = 0;
  int darkest = 0;
  /// It is a rectangle, perhaps with round corners or holes.
  bool boxy = false;
  /// How many words stand on it.
  int words = 0;

  [[nodiscard]] bool is_tint() const { return darkest <= darkest_tint; }
};

/// The fills that a program drew. The even parts of photographs are not among them.
std::vector<Fill> find_fills(const Image& artwork, const std::vector<Phrase>& phrases);

}  // namespace centronics::pdf
