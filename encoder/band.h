#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "encoder/bitmap.h"

namespace centronics {

/// Up to eight rows of a bitmap as the head sees them: a byte to a column, with the top pin in bit 0, and no
/// blank columns at the end. The pins are `stride` rows apart.
std::vector<std::uint8_t> cut_band(const Bitmap& dots, int top, int rows, int max_columns, int stride = 1);

/// Columns from `begin` up to but not including `end`.
struct ColumnSpan {
  int begin = 0;
  int end = 0;
};

/// From the first dot to the last in these rows; empty if they are blank.
ColumnSpan inked_span(const Bitmap& dots, int top, int rows);

/// The inked stretches of a band, left to right. The head crosses a gap faster between passes than while it
/// prints, so a gap parts two stretches when it is longer than `least_gap` columns plus `gap_per_column` for
/// each blank column that the later stretch would have to be sent with.
std::vector<ColumnSpan> inked_stretches(std::span<const std::uint8_t> band, double least_gap,
                                        double gap_per_column);

}  // namespace centronics
