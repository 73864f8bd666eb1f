#pragma once

#include "controller/cram.h"
#include "controller/fault.h"

namespace centronics::cram {

/// The first thing in `image` that could harm the printer or that its specification leaves undefined.
/// The verdict holds only if the rest of C-RAM is zero when the image is handed over.
Fault check_image(Image image) noexcept;

/// As check_image, but high density is allowed. Its verdict holds only together with that of FontWidths.
Fault check_dense_image(Image image) noexcept;

/// Whether `image` asks the operator for a cut sheet.
bool asks_for_sheet(Image image) noexcept;

/// Which of the four generators `image` loads or prints from.
constexpr std::size_t generator_of(Image image) noexcept { return (image[command] & generator_mask) >> 1; }

/// Remembers which generators hold a high-density font, since a font is safe only at its own width.
class FontWidths {
 public:
  /// Notes a font load. False for characters that their generator's font is not the width for.
  bool follow(Image image) noexcept;

 private:
  bool dense_[4] = {};
};

/// Whether `image` takes its dots from a character generator.
bool prints_characters(Image image) noexcept;

/// Follows how far fanfold paper stands behind the furthest point it has reached, since many short reverse
/// feeds do the harm of one long one.
class ReverseLimit {
 public:
  /// Makes the moves of `image`; or none, and returns false, if they go back too far.
  bool follow(Image image) noexcept;

 private:
  /// In 1/1080 in, of which both kinds of step are whole numbers.
  std::uint64_t behind_ = 0;
};

}  // namespace centronics::cram
