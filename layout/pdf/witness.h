#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "layout/pdf/drawn_page.h"
#include "layout/pdf/shape.h"

namespace centronics::pdf {

enum class Verdict : std::uint8_t {
  /// Covered, clipped, invisible, off the page, or a second copy of another.
  unseen,
  /// Something shows, but it may not be what the code says. It can only be printed as it is drawn.
  doubtful,
  sound,
};

/// Checks what a document says of its text against what its page shows.
class Witness {
 public:
  /// Learns the shapes of ASCII from a page of it in several ordinary typefaces.
  explicit Witness(const DrawnPage& specimen);

  /// One for each glyph. An accent that is drawn apart from its letter is joined to it.
  [[nodiscard]] std::vector<Verdict> examine(DrawnPage& page) const;

 private:
  enum class Finding : std::uint8_t { absent, unchecked, agrees, partial, muddled, contradicts };

  [[nodiscard]] Finding compare(const DrawnPage& page, const Glyph& glyph) const;
  [[nodiscard]] double nearest(const Shape& shape, char32_t character) const;

  std::array<std::vector<Shape>, 128> known_;
};

}  // namespace centronics::pdf
