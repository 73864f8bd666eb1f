#pragma once

#include <memory>

#include "encoder/bitmap.h"

namespace centronics {

/// Draws characters that the printer lacks, from the system's fonts. Fonts are opened at the first need.
class GlyphDrawer {
 public:
  GlyphDrawer();
  ~GlyphDrawer();

  /// The character in a cell of so many dots, level with the printer's own type, whose capitals fill rows 0
  /// to 6. Box drawing and blocks reach the cell's edges, so that neighbours join. Null if no font has it.
  /// Valid until the next call.
  const Bitmap* draw(char32_t character, int columns, int rows);

 private:
  struct Fonts;
  std::unique_ptr<Fonts> fonts_;
};

}  // namespace centronics
