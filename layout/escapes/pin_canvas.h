#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "encoder/units.h"

namespace centronics::escapes {

/// Down the other printer's paper. Each of its feeds is a whole number of these.
using Feed = Distance<1080>;

/// One pass of the other printer's head in graphics.
struct BitImage {
  Ticks x;
  Feed y;
  /// Columns an inch.
  int density = 60;
  int pins = 8;
  Feed pin_spacing;
  /// Whole bytes for each column, whose first and highest bit is the top pin.
  std::string_view columns;
};

/// The dots of one form, on a grid fine enough for every density.
class PinCanvas {
 public:
  static constexpr int columns_an_inch = 360;

  explicit PinCanvas(int rows_an_inch) : rows_an_inch_(rows_an_inch) {}

  /// False if some dots lie past the end of any printer's line.
  bool add(const BitImage& image);
  /// Leaves a form of this length, and returns what lies below it, as the next form's.
  PinCanvas cut_at(Feed length);

  [[nodiscard]] bool has_ink() const;
  [[nodiscard]] int rows_an_inch() const { return rows_an_inch_; }
  /// From the top, all of one length, with 255 for ink.
  void each_row(const std::function<void(std::span<const std::uint8_t>)>& take) const;

 private:
  struct Row {
    /// Up to its last dot.
    std::vector<std::uint8_t> ink;
    /// How many rows a dot covers, unless a later pass fills them; 0 if no pin has passed here.
    int height = 0;
  };

  [[nodiscard]] int row_at(Feed y) const {
    return (y.count * rows_an_inch_ + Feed::per_inch / 2) / Feed::per_inch;
  }

  int rows_an_inch_;
  std::vector<Row> rows_;
};

}  // namespace centronics::escapes
