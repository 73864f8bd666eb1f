#include "filters/job/placing.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "dither/halftone.h"
#include "filters/barcode/plan.h"
#include "filters/job/arrangement.h"

namespace centronics {
namespace {

/// In inches, a quarter of a dot: an overhang this small is rounding.
constexpr double slack = 0.004;
/// In inches: two rows of dots, by which continuous A4 is shorter than the page. It is not worth a warning.
constexpr double unnoticed = 0.035;
/// In inches, a line: ink that has to move anyway is kept this far from a fold, if there is room.
constexpr double clearance = 1.0 / 6;

double reach(const JobOptions& options) { return options.print.paper_path().reach; }

/// The move that brings `from`..`to` within `first`..`last`.
double nudge(double from, double to, double first, double last) {
  if (from < first - slack) return first - from;
  if (to <= last + slack) return 0;
  const double spare = (last - first) - (to - from);
  return last - to - (to - last > unnoticed ? std::clamp(spare / 2, 0.0, clearance) : 0);
}

/// Nearly every page is wider than the Sprinter's paper, so shrinking it is no cause for a warning.
void fit_to_row(const Form& page, const Box& marked, double length, const JobOptions& options, Fit& fit) {
  const double wanted =
      page.width > thermal_paper_width + size_tolerance ? page.width : marked.right - 2 * slack;
  const double room = std::max(reach(options) - std::max(0.0, options.left_margin), slack);
  fit.scale =
      std::min({1.0, room / std::max(wanted, slack), (length + slack) / (marked.bottom - marked.top)});
  fit.right = std::max(options.left_margin, -marked.left * fit.scale);
  fit.down = nudge(marked.top * fit.scale, marked.bottom * fit.scale, 0, length);
}

/// `marked` counts from the page's corner, and `room` from the head's first column and line.
void fit_to_room(const Box& marked, const Box& room, const JobOptions& options, Reporter& reporter,
                 Fit& fit) {
  const Form ink{marked.right - marked.left, marked.bottom - marked.top};
  const Form most{room.right - room.left, room.bottom - room.top};
  const double excess = std::max(ink.width - most.width, ink.length - most.length);
  const double scale = excess > slack ? std::min(most.width / ink.width, most.length / ink.length) : 1;
  const double right =
      nudge(marked.left * scale + fit.right, marked.right * scale + fit.right, room.left, room.right);
  const double down =
      nudge(marked.top * scale + fit.down, marked.bottom * scale + fit.down, room.top, room.bottom);
  const bool noticed = std::max({excess, std::abs(right), std::abs(down)}) > unnoticed;
  if (noticed && options.arrangement.scaling == Scaling::none) {
    reporter.warn(
        fmt::format("Part of a page lies outside the {:.4g} x {:.4g} in that can be printed on the form, and "
                    "is cut off. Use "
                    "print-scaling=auto for all of it.",
                    most.width, most.length));
    return;
  }
  fit.scale = scale;
  fit.right += right;
  fit.down += down;
  if (excess > unnoticed) {
    reporter.warn(fmt::format(
        "A page was shrunk to fit the {:.4g} x {:.4g} in that can be printed on the form. For true size, "
        "choose a page size that matches the paper and keep the margins clear.",
        most.width, most.length));
    return;
  }
  if (std::abs(down) > unnoticed) {
    reporter.warn(down > 0
                      ? "A page was moved down, since the printer cannot reach the top inch of a cut sheet."
                      : "A page was moved up to fit the form. Choose a page size that matches the paper.");
  }
  if (std::abs(right) > unnoticed) {
    reporter.warn(
        fmt::format("A page was moved {} to where it can be printed. Check the page size and LeftMargin.",
                    right > 0 ? "right" : "left"));
  }
}

void redraw_barcodes(Greymap& shades, const Fit& fit, const JobOptions& options, Reporter& reporter,
                     Page& page) {
  Box bounds{std::max(0.0, options.left_margin), 0, fit.width, fit.length};
  if (options.arrangement.number_up.count > 1) {
    // The rest of the form may belong to other pictures.
    const Box ink = shades.marked();
    bounds = {std::max(bounds.left, ink.left - clearance), std::max(0.0, ink.top - clearance),
              std::min(fit.width, ink.right + clearance), std::min(fit.length, ink.bottom + clearance)};
  }
  const barcode::Plan plan = barcode::plan_for(shades, bounds, options);
  barcode::warn_of_doubts(plan, reporter);
  for (const barcode::Redrawn& code : plan.codes) {
    for (const Box& box : code.old_ink) shades.erase(box);
    shades.erase(code.room);
    barcode::stamp(code, 0, 0, options.print, page);
  }
}

}  // namespace

void check_graphics(const JobOptions& options) {
  if (options.model().has_graphics()) return;
  throw JobError(fmt::format(
      "The {} has no graphics, so it cannot print this document. Send it text, or a PDF that has text.",
      options.model().name));
}

void check_page(const Form& page, const JobOptions& options) {
  const PaperPath& path = options.print.paper_path();
  // A page narrower or shorter than any stock may still be a label on it, and a larger one can be shrunk to
  // the loaded form.
  const Form most =
      options.loaded_form ? Form{largest_page, largest_page} : Form{path.max_width, path.max_length};
  if (page.width > most.width || page.length > most.length) check_form(options.print, page);
}

Fit fit_to_form(const Form& page, const Form& form, const Box& marked, const JobOptions& options,
                Reporter& reporter) {
  const PaperPath& path = options.print.paper_path();
  const DotGrid dots = options.print.grid();
  const double length = std::max(feed_length(form) - path.first_line, path.min_length / 2);
  Fit fit{.form = {form.width, feed_length(form)},
          .grid = {dots.across, dots.down, options.print.columns(), options.print.rows(length)},
          .width = reach(options),
          .length = length,
          .right = options.left_margin - options.first_column(page),
          .down = -path.first_line};
  // A rendering's last pixel may overhang the page.
  const Box ink{marked.left, marked.top, std::min(marked.right, page.width),
                std::min(marked.bottom, page.length)};
  if (options.model().language == Language::sprinter) {
    if (!ink.empty()) fit_to_row(page, ink, length, options, fit);
    return fit;
  }

  // Past the paper's edge the pins would strike the platen, and a sprocket strip is torn off.
  const Box area = printable_area(form, options);
  const double origin = options.first_column(form) - options.left_margin;
  const Box room{area.left - origin, 0, area.right - origin, length};
  if (room.empty()) throw JobError("The paper lies out of the head's reach. Change LeftMargin.");
  fit.grid.columns = std::min(fit.grid.columns, static_cast<int>(std::lround(room.right * dots.across)));
  fit.width = std::min(fit.width, room.right);
  if (!ink.empty()) fit_to_room(ink, room, options, reporter, fit);
  return fit;
}

void add_graphics(const Greymap& shades, const Fit& fit, const JobOptions& options, Page& page) {
  Plane dots = halftone(shades, fit.grid, options.halftoning);
  for (int y = 0; y < std::min(page.dots.height(), dots.height); ++y) {
    std::transform(dots.row(y), dots.row(y) + std::min(dots.width, page.dots.width()),
                   page.dots.row(y).begin(), dots.row(y), std::bit_or<>());
  }
  // Where a line has only one pass, the layout keeps artwork out of it, but for specks too pale to count.
  for (const TextRun& run : options.print.auto_line_feed ? std::span(page.runs) : std::span<TextRun>()) {
    const auto row = [&](Steps y) {
      return std::min(dots.height, static_cast<int>(std::lround(y.inches() * fit.grid.down)));
    };
    std::fill(dots.row(row(run.y)), dots.row(row(run.y + six_lpi)), 0);
  }
  page.dots = Bitmap(dots.width, dots.height, std::move(dots.cells));
}

void add_sheet(Sheet sheet, const JobOptions& options, Reporter& reporter, Page& page) {
  if (sheet.cropped && sheet.size.width > std::max(reach(options), thermal_paper_width + size_tolerance)) {
    reporter.warn(fmt::format(
        "The page is wider than the {:.1f} in that the head can reach. Anything in its side margins is "
        "not printed; use fit-to-page if that matters.",
        reach(options)));
  }
  const Fit fit = fit_to_form(sheet.size, sheet.form, sheet.shades.marked(), options, reporter);
  sheet.shades.transform(fit.scale, fit.right, fit.down);
  page.length = fit.form.length;
  redraw_barcodes(sheet.shades, fit, options, reporter, page);
  add_graphics(sheet.shades, fit, options, page);
}

Page to_page(Sheet sheet, const JobOptions& options, Reporter& reporter) {
  Page page;
  add_sheet(std::move(sheet), options, reporter, page);
  return page;
}

}  // namespace centronics
