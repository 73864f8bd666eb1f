#include "dither/pictures.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace centronics {
namespace {

/// In cells each way: the squares that are judged, about the height of a letter.
constexpr int block = 8;
/// Anything paler counts as paper.
constexpr Shade palest_shade = 20;
/// Shades this close count as one, so that noise does not make a tint many. 64 such steps fit one word.
constexpr int shade_step = 4;
/// A block of a photograph is shaded in at least one cell of so many, and has more shades than two tints
/// and their edge.
constexpr int cells_to_a_shaded_one = 3;
constexpr int fewest_shades = 4;

/// Text has paper or one even tint between its strokes, and a chart has a few. A photograph has many shades.
bool is_photograph(const Plane& palest, const Plane& darkest, int left, int top) {
  int shaded = 0;
  std::uint64_t shades = 0;
  for (int y = top; y < std::min(top + block, palest.height); ++y) {
    for (int x = left; x < std::min(left + block, palest.width); ++x) {
      if (palest.row(y)[x] < palest_shade || darkest.row(y)[x] >= 255 - haze) continue;
      ++shaded;
      shades |= std::uint64_t{1} << palest.row(y)[x] / shade_step;
    }
  }
  return shaded * cells_to_a_shaded_one >= block * block && std::popcount(shades) >= fewest_shades;
}

}  // namespace

Plane find_photographs(const Plane& palest, const Plane& darkest, const Plane& ground) {
  Plane cells(palest.width, palest.height);
  if (std::ranges::none_of(palest.cells, [](Shade shade) { return shade >= palest_shade; })) return cells;
  Plane blocks((cells.width + block - 1) / block, (cells.height + block - 1) / block);
  for (int y = 0; y < blocks.height; ++y) {
    for (int x = 0; x < blocks.width; ++x)
      blocks.row(y)[x] = is_photograph(palest, darkest, x * block, y * block) ? 1 : 0;
  }
  // Its edges and its even parts belong to it too, but not a caption on the paper beside it.
  blocks = darkest_near(blocks, 2);
  const Plane shaded = darkest_near(ground, 2);
  for (int y = 0; y < cells.height; ++y) {
    for (int x = 0; x < cells.width; ++x)
      cells.row(y)[x] = shaded.row(y)[x] > haze ? blocks.row(y / block)[x / block] : 0;
  }
  return cells;
}

}  // namespace centronics
