#pragma once

#include <optional>

#include "system/file.h"

namespace centronics {

/// Ghostscript's txtwrite takes a CFF font to have 1,000 units to the em, and misplaces the text of one that
/// was made from TrueType with 2,048. This is a copy of the PDF in which such fonts keep silent about their
/// units. It gives true sizes and places, but must not be drawn. Nothing if there is no such font.
std::optional<File> copy_with_usual_font_units(const File& pdf);

}  // namespace centronics
