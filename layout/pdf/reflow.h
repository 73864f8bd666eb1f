#pragma once

#include <functional>
#include <string>
#include <vector>

#include "layout/pdf/glyphs/glyph_verifier.h"

namespace centronics::pdf {

/// A page's text alone, for a printer whose lines are too short to keep it in place.
struct ReflowedPage {
  std::vector<std::u32string> lines;
  /// The page has artwork, or text that could not be read.
  bool incomplete = false;
};

/// In the order of reading, in lines of `columns` characters. `spell` gives a word in the printer's own.
ReflowedPage reflow(DrawnPage drawn, const GlyphVerifier& verifier, std::size_t columns,
                    const std::function<std::u32string(const std::u32string&)>& spell);

}  // namespace centronics::pdf
