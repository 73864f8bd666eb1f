#pragma once

#include "layout/pdf/drawn_page.h"

namespace centronics::pdf {

/// Ends each glyph where it truly ends. Some programs part two words by spacing out the letters on either
/// side, and that room is reported as part of each letter's width.
void trim_letter_spacing(DrawnPage& page);

}  // namespace centronics::pdf
