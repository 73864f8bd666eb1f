#pragma once

#include <vector>

#include "layout/pdf/glyphs/blots.h"
#include "layout/pdf/glyphs/glyph_verifier.h"

namespace centronics::pdf {

/// Saves ink that no glyph accounts for from being erased with the text round it. What lies in a line of
/// text, such as a minus sign that is mapped to a space, becomes a doubtful glyph of that line, so that the
/// word that it touches is not typed without it. The rest becomes the page's loose ink.
void adopt_strays(const std::vector<Blot>& strays, DrawnPage& page, std::vector<Verdict>& verdicts);

}  // namespace centronics::pdf
