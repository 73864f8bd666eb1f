#pragma once

#include <vector>

#include "layout/pdf/setting/layout.h"

namespace centronics::pdf {

/// How closely a page's rows are set. Each is tried only if the one before finds no room.
enum class Density : std::uint8_t {
  /// Line spacing is the nearest that the printer has.
  natural,
  /// It is never more than it was.
  close,
  /// Blank space shrinks to half a line as well.
  crowded,
  /// All rows may be as close as the printer can set them.
  solid,
};

/// What a row asks for.
struct RowSpacing {
  /// Its top in the document, and where it goes if nothing is in its way.
  Steps source;
  Steps wanted;
  /// From the row before: at least so much, or just so much if it is `even` with others.
  Steps gap;
  bool even = false;
};

/// The least that is left of a blank space.
Steps kept_space(Density density, const Limits& limits);

/// Gives the lines of a paragraph, and rows that were evenly spaced, one spacing. `fixed` says which rows
/// must rather keep their places.
std::vector<RowSpacing> space_rows(const Content& content, const Limits& limits, const Layout& layout,
                                   const std::vector<bool>& fixed, Density density);

}  // namespace centronics::pdf
