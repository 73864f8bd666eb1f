#include "filters/image/layout.h"

#include <algorithm>

#include "filters/job/arrangement.h"
#include "system/report.h"

namespace centronics::image {
namespace {

/// The middle of so many pixels, as far as there is room.
Range middle(int pixels, double room) {
  const int count = static_cast<int>(std::clamp(room + rounding_error, 1.0, 1.0 * pixels));
  return {(pixels - count) / 2, count};
}

}  // namespace

Layout lay_out(int width, int height, DotGrid dpi, int index, const JobOptions& options) {
  if (const auto ppi = options.image.pixels_per_inch) dpi = {*ppi, *ppi};
  Form page = options.form();
  // The Sprinter's head stops short of its paper's edges, and has no dots to spare for a margin.
  const bool narrow = options.model().language == Language::sprinter;
  if (narrow) page.width = std::min(page.width, options.print.paper_path().reach);
  const NumberUp& number_up = options.arrangement.number_up;
  const PageGrid grid = number_up.squarest(page.is_wide());
  const Box cell = cell_of(printable_area(page, options), grid, number_up.cell(index, grid));
  if (cell.empty()) throw JobError("The paper lies out of the head's reach. Change LeftMargin.");
  const double reached = cell.right - cell.left;
  const double length = cell.bottom - cell.top;
  // In inches, and as a share of the shorter side, so that a label is not mostly margin.
  constexpr double usual_margin = 0.25;
  constexpr double largest_share = 1.0 / 16;
  const double margin = std::min(usual_margin, std::min(reached, length) * largest_share);
  const Form room{narrow ? reached : reached - 2 * margin, length - 2 * margin};

  const double across = room.width * dpi.across / width;
  const double down = room.length * dpi.down / height;
  double scale = options.image.percent_of_page.value_or(options.image.percent_of_size) / 100;
  switch (options.image.percent_of_page ? Scaling::fit : options.arrangement.scaling) {
    case Scaling::automatic: scale = std::min({scale, across, down}); break;
    case Scaling::fit: scale *= std::min(across, down); break;
    case Scaling::fill: scale = std::max(across, down); break;
    case Scaling::none: break;
  }
  dpi = {dpi.across / scale, dpi.down / scale};
  // A pixel is never cut, so none may be larger than the room.
  dpi = {std::max(dpi.across, 1 / room.width), std::max(dpi.down, 1 / room.length)};
  const Range columns = middle(width, room.width * dpi.across);
  return {page,
          columns,
          middle(height, room.length * dpi.down),
          {dpi.across, dpi.down, cell.left + (reached - columns.count / dpi.across) / 2, cell.top + margin}};
}

}  // namespace centronics::image
