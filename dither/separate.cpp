#include "dither/separate.h"

#include <algorithm>
#include <utility>

#include "dither/pictures.h"
#include "dither/resample.h"

namespace centronics {
namespace {

/// No pixel is darker than this threshold, so it marks a cell without ink.
constexpr Shade no_ink = 255;

/// Nine tenths of black. From here on, an area beside bare paper gets a sharp edge.
constexpr Shade palest_solid = 230;
/// On bare paper even a pale hairline is a line. On a tint it must stand out well, or it is a picture's
/// detail.
constexpr Shade contrast_on_paper = 30;
constexpr Shade contrast_on_tint = 140;

/// Marks under five cells wide are strokes.
constexpr int stroke_radius = 2;

/// Round white letters on black, a cell is black from this shade on. It is past the middle, to keep them
/// open.
constexpr Shade palest_reversed_ground = 151;
/// In sixteenths of the way from the ground to the darkest ink. It is under half, to keep faint thin strokes.
constexpr int ink_sixteenths = 7;

/// Decides for each cell from which shade on a pixel is ink, and takes the ink out of the cell's own shade.
Plane choose_band_thresholds(Cells& cells) {
  const Plane ink = darkest_near(cells.peak, 1);
  const Plane clearest = palest_near(cells.peak, stroke_radius);
  const Plane palest = palest_near(cells.mean, stroke_radius);
  // What is left when thin dark marks, or thin pale ones, are taken away.
  const Plane ground = darkest_near(palest, stroke_radius);
  const Plane darkest = darkest_near(cells.mean, stroke_radius);
  const Plane field = palest_near(darkest, stroke_radius);
  const Plane photograph = find_photographs(palest, darkest, ground);

  Plane thresholds(ink.width, ink.height);
  Shade* __restrict threshold = thresholds.cells.data();
  Shade* __restrict mean = cells.mean.cells.data();
  for (std::size_t at = 0, count = ink.cells.size(); at < count; ++at) {
    const Shade dark = ink.cells[at];
    const Shade clear = clearest.cells[at];
    const Shade behind = ground.cells[at];
    const Shade own = mean[at];
    const Shade needed = behind <= haze ? contrast_on_paper : contrast_on_tint;
    // Written without branches, so that the compiler does many cells at once.
    const bool stroke = (behind <= darkest_tint) & (clear <= darkest_tint) & (dark - behind >= needed);
    const bool solid_edge = (dark >= palest_solid) & (clear <= haze);
    const bool solid = behind >= 255 - haze;
    const bool drawn = photograph.cells[at] == 0;
    const bool is_ink = drawn & (stroke | solid_edge | solid);
    const bool in_field = field.cells[at] == 255;
    const bool pale = palest.cells[at] <= darkest_tint;
    const bool reversed = drawn & in_field & pale;
    const Shade base = stroke ? behind : Shade{0};
    const Shade crisp = own >= palest_reversed_ground ? Shade{255} : Shade{0};
    const Shade rest = (solid_edge & !solid) ? Shade{0} : behind;
    threshold[at] = is_ink ? static_cast<Shade>(base + (dark - base) * ink_sixteenths / 16) : no_ink;
    mean[at] = is_ink ? rest : reversed ? crisp : own;
  }
  return thresholds;
}

Plane rows_of(const Plane& plane, int top, int bottom) {
  Plane part(plane.width, bottom - top);
  std::copy_n(plane.row(top), part.cells.size(), part.cells.begin());
  return part;
}

/// The same for a page, a band at a time, which keeps the working planes small. Returns the thresholds and
/// the shades.
std::pair<Plane, Plane> choose_thresholds(const Cells& cells) {
  constexpr int band_rows = 64;
  constexpr int overlap = 2 * stroke_radius;
  const int width = cells.mean.width;
  const int height = cells.mean.height;
  std::pair planes{Plane(width, height), Plane(width, height)};
  for (int top = 0; top < height; top += band_rows) {
    const int from = std::max(0, top - overlap);
    const int to = std::min(height, top + band_rows + overlap);
    Cells band{rows_of(cells.mean, from, to), rows_of(cells.peak, from, to)};
    const Plane thresholds = choose_band_thresholds(band);
    const int count = std::min(band_rows, height - top) * width;
    std::copy_n(thresholds.row(top - from), count, planes.first.row(top));
    std::copy_n(band.mean.row(top - from), count, planes.second.row(top));
  }
  return planes;
}

}  // namespace

Layers separate(const Greymap& page, const Grid& grid) {
  auto [thresholds, shades] = choose_thresholds(resample(page, grid));
  Layers layers{{}, std::move(shades)};

  const Axis across = axis_across(page.placement(), grid);
  const Axis down = axis_down(page.placement(), grid);
  // Room that is never used costs no memory, while growing would hold two copies at once.
  constexpr std::size_t runs_a_row = 400;
  layers.ink.reserve(page.height() * runs_a_row);
  std::vector<int> cell_of;
  std::vector<Shade> scratch;
  for (int y = 0; y < page.height(); ++y) {
    const Greymap::Row row = page.row(y, scratch);
    if (row.shades.empty()) continue;
    while (std::ssize(cell_of) < row.right()) {
      const double cell = across.cell_at(static_cast<double>(cell_of.size()) + 0.5);
      cell_of.push_back(std::clamp(static_cast<int>(cell), 0, grid.columns - 1));
    }
    const Shade* threshold =
        thresholds.row(std::clamp(static_cast<int>(down.cell_at(y + 0.5)), 0, grid.rows - 1));
    const auto is_ink = [&](int x) { return row.shades[x - row.left] > threshold[cell_of[x]]; };
    for (int x = row.left, end = row.right(); x < end; ++x) {
      if (row.shades[x - row.left] == 0 || !is_ink(x)) continue;
      const int left = x;
      while (x < end && is_ink(x)) ++x;
      layers.ink.push_back(
          {static_cast<std::int16_t>(y), static_cast<std::int16_t>(left), static_cast<std::int16_t>(x)});
    }
  }
  return layers;
}

}  // namespace centronics
