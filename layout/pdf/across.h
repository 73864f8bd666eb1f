#pragma once

#include <span>
#include <vector>

#include "layout/pdf/obstacles.h"
#include "layout/pdf/piece.h"

namespace centronics::pdf {

/// Where along a line the printer can put type.
struct AcrossRules {
  /// Widest first.
  std::span<const Ticks> pitches;
  /// Words can start anywhere, and not only at whole characters.
  bool free_spacing = false;
  /// All of a row must have one pitch.
  bool one_pitch = false;
  Ticks width;
};

/// Gives each word its place, as near its own as the pitch allows, and clear of its neighbours and of the
/// artwork. Pieces that do not fit at any pitch are dropped.
void place_across(const std::vector<Row>& rows, const Obstacles& obstacles, const AcrossRules& rules);

}  // namespace centronics::pdf
