#include "dither/halftone.h"

#include "dither/diffuse.h"
#include "dither/separate.h"
#include "dither/strokes.h"

namespace centronics {

Plane halftone(const Greymap& page, const Grid& grid) {
  Plane dots(grid.columns, grid.rows);
  if (dots.cells.empty()) return dots;
  Layers layers = separate(page, grid);
  diffuse(layers.shades, dots);
  draw_strokes(std::move(layers.ink), axis_across(page.placement(), grid), axis_down(page.placement(), grid),
               dots);
  return dots;
}

}  // namespace centronics
