#pragma once

#include <array>

#include "encoder/bitmap.h"
#include "encoder/sprinter/codes.h"

/// Sustained black blows the Sprinter's fuse (manual, "Graphics brownout").
namespace centronics::sprinter {

/// The most dots in any so many rows.
struct BlackLimit {
  int rows = 0;
  int dots = 0;
};

constexpr int burst_rows = 8;
/// The manual allows half the dots at 4 lines a second, and all of them at 2.
constexpr BlackLimit burst_limit(int speed) { return {burst_rows, burst_rows * row_dots * 2 / speed}; }
/// This project's own margin, at every speed: under three quarters.
constexpr BlackLimit sustained_limit{72, 72 * row_dots * 3 / 4 - 1};

/// Counts the dots in the latest rows.
class BlackMeter {
 public:
  /// The most dots that the next row may have.
  [[nodiscard]] int room(int speed) const;
  void add(int dots);
  void add_blank(int rows);

 private:
  [[nodiscard]] int room(BlackLimit limit) const;

  /// The latest first.
  std::array<int, sustained_limit.rows> rows_{};
};

/// Whether the dots keep to a limit as they are.
bool keeps_to(const Bitmap& dots, BlackLimit limit);

/// Takes dots out of dark areas until the picture is about within the limits; a BlackMeter has the last word.
/// Thin strokes and outlines go last, and the strength changes too slowly down the page to show as bands.
Bitmap lighten(Bitmap dots, int speed);

}  // namespace centronics::sprinter
