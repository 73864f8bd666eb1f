#pragma once

#include <vector>

#include "dither/greymap.h"
#include "encoder/bitmap.h"
#include "encoder/units.h"

namespace centronics::barcode {

/// A code that has been drawn again. Places count from the head's first column and line.
struct Redrawn {
  /// On the model's own grid, from this column and row.
  Bitmap dots;
  int left = 0;
  int top = 0;
  /// The dots and their quiet zone.
  Box room;
  /// What they take the place of.
  std::vector<Box> old_ink;
};

struct Plan {
  std::vector<Redrawn> codes;
  /// Some code must print as it is: for want of room, or since no drawing of it read back.
  bool lacks_room = false;
  bool has_unread = false;
};

/// Looks for codes in these parts of a page that is placed on the form, and keeps them within `bounds`. Call
/// it only in a child process.
Plan search(const Greymap& page, const std::vector<Box>& parts, DotGrid grid, const Box& bounds);

}  // namespace centronics::barcode
