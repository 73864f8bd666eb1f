#pragma once

#include <string_view>

#include "layout/pdf/drawn_page.h"

namespace centronics {

/// The resolution at which txtwrite is run. It gives places in whole pixels.
constexpr int txtwrite_resolution = 720;

/// Reads one page of the output of Ghostscript's txtwrite device, in its format 0, into the glyphs and fonts
/// of `page`, in points from the paper's corner. False, with no glyphs, if it cannot be understood.
bool read_txtwrite(std::string_view xml, pdf::DrawnPage& page);

}  // namespace centronics
