#pragma once

#include "encoder/bitmap.h"

namespace centronics {

/// The rows that the printers' capitals fill.
inline constexpr int capital_rows = 7;

/// A glyph's dots, and where they stand in its font.
struct Shape {
  Bitmap dots;
  /// The column of the left edge.
  int left = 0;
  /// How many rows the top edge is above the baseline.
  int top = 0;
};

/// Without blank edges; 0 by 0 if there is no ink.
Shape trimmed(const Shape& shape);

/// No larger than the size given. Merges the neighbouring rows and columns that differ least, so that strokes
/// and the gaps between them outlast a reduction which would turn scaled dots into a blot.
Bitmap squeezed(Bitmap dots, int columns, int rows);

/// A trimmed shape from a font whose capitals are `capital_height` tall, in `rows` rows with the baseline
/// under row 6.
Bitmap levelled(const Shape& shape, int capital_height, int rows);

void stamp(Bitmap& onto, const Bitmap& dots, int left, int top);

}  // namespace centronics
