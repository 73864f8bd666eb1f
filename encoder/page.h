#pragma once

#include "encoder/bitmap.h"

namespace centronics {

/// What goes on one form. Places count from the head's first column and the form's first printable line.
struct Page {
  /// In inches: how far the paper moves for this page.
  double length = 11;
  Bitmap dots;
};

}  // namespace centronics
