#pragma once

#include <cstdint>
#include <vector>

#include "layout/pdf/drawn_page.h"
#include "layout/pdf/glyphs/known_shapes.h"

namespace centronics::pdf {

enum class Verdict : std::uint8_t {
  /// Covered, clipped, invisible, off the page, or a second copy of another.
  unseen,
  /// Something shows, but it may not be what the code says. It can only be printed as it is drawn.
  doubtful,
  sound,
};

/// Checks what a document says of its text against what its page shows.
class GlyphVerifier {
 public:
  /// Learns the shapes of characters from a page of them in several ordinary typefaces.
  explicit GlyphVerifier(const DrawnPage& specimen) : known_(specimen) {}

  /// One for each glyph. An accent that is drawn apart from its letter is joined to it, text too faint to
  /// see is taken off the page, and ink in a line that no glyph accounts for becomes a doubtful glyph.
  [[nodiscard]] std::vector<Verdict> examine(DrawnPage& page) const;

 private:
  KnownShapes known_;
};

}  // namespace centronics::pdf
