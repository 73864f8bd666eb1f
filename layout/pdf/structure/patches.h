#pragma once

#include <vector>

#include "layout/pdf/drawn_page.h"

namespace centronics::pdf {

/// Cells of a grid that hang together.
struct Patch {
  /// From the top down.
  std::vector<PixelRun> runs;
  /// In cells.
  Rect box;
  int area = 0;
};

/// The runs of cells for which `wanted(x, y)`, row by row. Gaps of up to `reach` cells are bridged.
template <typename Wanted>
std::vector<PixelRun> find_runs(int width, int height, int reach, Wanted wanted) {
  std::vector<PixelRun> runs;
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      if (!wanted(x, y)) continue;
      if (runs.empty() || runs.back().y != y || x - runs.back().right > reach) runs.push_back({y, x, x});
      runs.back().right = x + 1;
    }
  }
  return runs;
}

/// Joins runs that have no more than `reach` cells between them. The runs come row by row.
std::vector<Patch> find_patches(const std::vector<PixelRun>& runs, int reach);

}  // namespace centronics::pdf
