#pragma once

namespace centronics {

/// The parts into which a form is divided, each for one page.
struct PageGrid {
  int across = 1;
  int down = 1;
};

/// Counted from 0 at the top left.
struct GridCell {
  int column = 0;
  int row = 0;
};

/// How many pages share a form, and in which order they fill it.
struct NumberUp {
  int count = 1;
  bool down_first = false;
  bool from_right = false;
  bool from_bottom = false;

  /// `index` counts the form's pages from 0.
  [[nodiscard]] constexpr GridCell cell(int index, PageGrid grid) const {
    const int column = down_first ? index / grid.down : index % grid.across;
    const int row = down_first ? index % grid.down : index / grid.across;
    return {from_right ? grid.across - 1 - column : column, from_bottom ? grid.down - 1 - row : row};
  }

  /// The squarest grid, with its longer side across or down.
  [[nodiscard]] constexpr PageGrid squarest(bool wide) const {
    int fewer = 1;
    for (int side = 1; side * side <= count; ++side) fewer = count % side == 0 ? side : fewer;
    return wide ? PageGrid{count / fewer, fewer} : PageGrid{fewer, count / fewer};
  }
};

}  // namespace centronics
