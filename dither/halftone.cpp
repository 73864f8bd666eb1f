#include "dither/halftone.h"

#include <algorithm>
#include <cmath>

#include "dither/diffuse.h"
#include "dither/resample.h"
#include "dither/screens.h"
#include "dither/separate.h"
#include "dither/spacing.h"
#include "dither/strokes.h"

namespace centronics {
namespace {

/// A page of pure black and white that was rendered on the printer's own grid needs no halftoning.
bool copy_dot_for_dot(const Greymap& page, const Axis& across, const Axis& down, Plane& dots) {
  if (across.step != 1 || down.step != 1) return false;
  std::vector<Shade> scratch;
  for (int y = 0; y < page.height(); ++y) {
    if (!is_bilevel(page.row(y, scratch).shades)) return false;
  }
  const int left = static_cast<int>(std::lround(across.origin));
  const int top = static_cast<int>(std::lround(down.origin));
  for (int y = std::max(0, -top); y < page.height() && top + y < dots.height; ++y) {
    const Greymap::Row row = page.row(y, scratch);
    const int from = std::max(row.left, -left);
    const int to = std::min(row.right(), dots.width - left);
    if (from >= to) continue;
    const Shade* first = &row.shades[from - row.left];
    std::transform(first, first + (to - from), dots.row(top + y) + left + from,
                   [](Shade shade) { return shade & 1; });
  }
  return true;
}

/// In dots, to either side of a stroke: the paper that is kept clear of a tint.
constexpr int clearance = 2;

/// A tint's dots would join up with the letters on it.
void clear_round_strokes(const Plane& strokes, Plane& shades) {
  const auto is_tint = [](Shade shade) { return shade > haze && shade <= darkest_tint; };
  for (int y = 0; y < shades.height; ++y) {
    Shade* shade = shades.row(y);
    if (std::count_if(shade, shade + shades.width, is_tint) == 0) continue;
    for (int near = std::max(0, y - 1); near <= std::min(shades.height - 1, y + 1); ++near) {
      for (int x = 0; x < shades.width; ++x) {
        if (strokes.row(near)[x] == 0) continue;
        std::replace_if(shade + std::max(0, x - clearance), shade + std::min(shades.width, x + clearance + 1),
                        is_tint, 0);
      }
    }
  }
}

}  // namespace

Plane halftone(const Greymap& page, const Grid& grid, const Method& method) {
  Plane dots(grid.columns, grid.rows);
  if (dots.cells.empty()) return dots;
  const Axis across = axis_across(page.placement(), grid);
  const Axis down = axis_down(page.placement(), grid);
  Plane shades(0, 0);
  if (!copy_dot_for_dot(page, across, down, dots)) {
    Layers layers =
        method.dither == Dither::photo ? Layers{{}, resample(page, grid).mean} : separate(page, grid);
    draw_strokes(std::move(layers.ink), across, down, dots);
    shades = std::move(layers.shades);
    clear_round_strokes(dots, shades);
  }
  if (method.adjacency == Adjacency::forbidden) space_strokes(dots);
  if (method.adjacency == Adjacency::avoided_where_unseen) space_rules(dots);
  if (shades.cells.empty()) return dots;
  const DotModel model(grid, method.dot_size);
  if (method.dither == Dither::mixed || method.dither == Dither::photo) {
    diffuse(shades, model, method.adjacency, dots);
  } else {
    screen(shades, model, method, dots);
  }
  return dots;
}

}  // namespace centronics
