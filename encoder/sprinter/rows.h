#pragma once

#include <array>
#include <string>
#include <string_view>

#include "encoder/bitmap.h"
#include "encoder/sprinter/codes.h"

namespace centronics::sprinter {

int count_dots(std::string_view row);

/// Packs rows of dots into bytes that are harmless when a late byte makes the printer read them as text. In a
/// byte that would be a command, dots move by a column; or, where that would break a stroke, one is added.
class RowPacker {
 public:
  /// Row `y`, with at most `most` dots. Any more are dropped evenly.
  std::string pack(const Bitmap& dots, int y, int most);

 private:
  /// For each byte of a row, how far to the left its dots have been moved in all. The next move undoes it.
  std::array<int, row_bytes> drifts_{};
};

}  // namespace centronics::sprinter
