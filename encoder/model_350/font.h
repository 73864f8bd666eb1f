#pragma once

#include "encoder/dot_font.h"

namespace centronics {

/// The shape of a Latin-1 character, or a blank for a control code. No pin fires in adjacent columns.
const DotGlyph& glyph_350(unsigned char code);

}  // namespace centronics
