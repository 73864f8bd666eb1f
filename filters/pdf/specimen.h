#pragma once

#include "layout/pdf/glyphs/glyph_verifier.h"

namespace centronics {

/// A verifier that has studied Ghostscript's own standard fonts.
pdf::GlyphVerifier make_glyph_verifier();

}  // namespace centronics
