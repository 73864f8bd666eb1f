#pragma once

#include <functional>
#include <string>
#include <vector>

#include "layout/pdf/glyph_verifier.h"
#include "layout/text/format.h"

namespace centronics::pdf {

/// A page's text alone, for a printer that cannot mix it with graphics.
struct PlainPage {
  std::vector<std::u32string> lines;
  /// The page has artwork, or text that could not be read.
  bool incomplete = false;
};

/// Keeps each line in its place if the page's lines fit the format and `may_keep_places`. Otherwise the text
/// is reflowed, in the order of reading. `spell` gives a word in the printer's own characters.
PlainPage plain_text(DrawnPage drawn, const GlyphVerifier& verifier, const TextFormat& format,
                     bool may_keep_places, const std::function<std::u32string(const std::u32string&)>& spell);

}  // namespace centronics::pdf
