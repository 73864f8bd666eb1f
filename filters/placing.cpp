#include "filters/placing.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "dither/halftone.h"

namespace centronics {
namespace {

/// About a dot: an overhang this small is rounding.
constexpr double slack = 0.016;

double reach(const JobOptions& options) { return options.print.paper_path().reach; }

/// The move that brings `from`..`to` within 0..`room`.
double nudge(double from, double to, double room) {
  if (from < -slack) return -from;
  return to > room + slack ? room - to : 0;
}

/// Nearly every page is wider than the Sprinter's paper, so shrinking it is no cause for a warning.
double sprinter_scale(const Form& page, const Box& marked, double length, const JobOptions& options) {
  const double wanted = page.width > thermal_paper_width + slack ? page.width : marked.right - slack / 2;
  const double room = std::max(reach(options) - std::max(0.0, options.left_margin), slack);
  return std::min({1.0, room / std::max(wanted, slack), (length + slack) / marked.bottom});
}

}  // namespace

void check_graphics(const JobOptions& options) {
  if (options.model().has_graphics()) return;
  throw JobError(fmt::format(
      "The {} has no graphics, so it cannot print this document. Send it text, or a PDF that has text.",
      options.model().name));
}

void check_page(const Form& page, const JobOptions& options) {
  constexpr double largest = 50;
  const PaperPath& path = options.print.paper_path();
  // A page narrower or shorter than any stock may still be a label on it, and a larger one can be shrunk to
  // the loaded form.
  const Form most = options.loaded_form ? Form{largest, largest} : Form{path.max_width, path.max_length};
  if (page.width > most.width || page.length > most.length) check_form(options.print, page);
}

Fit fit_to_form(const Form& page, const Box& marked, const JobOptions& options, Reporter& reporter) {
  const PaperPath& path = options.print.paper_path();
  const DotGrid dots = options.print.grid();
  Fit fit{.form = options.loaded_form.value_or(page)};
  fit.form.length = feed_length(fit.form);
  fit.right = options.left_margin - first_column(page);
  fit.down = -path.first_line;

  const double length = std::max(fit.form.length - path.first_line, path.min_length / 2);
  // Past the paper's edge the pins would strike the platen.
  const double width = fit.form.width - first_column(fit.form) + options.left_margin;
  fit.grid = {dots.across, dots.down,
              std::clamp(static_cast<int>(std::lround(width * dots.across)), 0, options.print.columns()),
              static_cast<int>(length * dots.down + 0.01)};
  if (marked.empty()) return fit;
  if (options.model().language == Language::sprinter) {
    fit.right = options.left_margin;
    fit.grid.columns = options.print.columns();
    fit.scale = sprinter_scale(page, marked, length, options);
    return fit;
  }

  // Continuous A4 is two dots shorter than the page, which is not worth a change of size.
  const double overhang = options.loaded_form ? 0 : std::max(0.0, page.length - fit.form.length);
  const double bottom = std::min(marked.bottom, page.length - overhang);
  const bool narrower = page.width > fit.form.width + slack && marked.right + fit.right > width + slack;
  if (bottom - marked.top > length + slack) fit.scale = length / (bottom - marked.top);
  if (narrower) fit.scale = std::min(fit.scale, (width - fit.right) / marked.right);
  const double move = nudge(marked.top * fit.scale + fit.down, bottom * fit.scale + fit.down, length);
  fit.down += move;
  if (fit.scale < 1) {
    reporter.warn(fmt::format(
        "A page was shrunk to fit the {:.4g} x {:.4g} in that can be printed on the form. For true size, "
        "choose a page size that matches the paper and keep the margins clear.",
        fit.form.width, length));
  } else if (move != 0) {
    reporter.warn(
        move > 0 ? "A page was moved down, since the printer cannot reach the top inch of a cut sheet."
                 : "A page was moved up to fit the loaded form. Choose a page size that matches the paper.");
  }
  if (marked.left * fit.scale + fit.right < -slack ||
      marked.right * fit.scale + fit.right > reach(options) + slack) {
    reporter.warn(fmt::format(
        "Part of the page lies outside the {:.1f} in that the head can reach, and is not printed. Use "
        "fit-to-page or wider margins, or change LeftMargin.",
        reach(options)));
  }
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

Page to_page(Sheet sheet, const JobOptions& options, Reporter& reporter) {
  if (sheet.cropped && sheet.size.width > std::max(reach(options), thermal_paper_width + slack)) {
    reporter.warn(fmt::format(
        "The page is wider than the {:.1f} in that the head can reach. Anything in its side margins is "
        "not printed; use fit-to-page if that matters.",
        reach(options)));
  }
  const Fit fit = fit_to_form(sheet.size, sheet.shades.marked(), options, reporter);
  sheet.shades.transform(fit.scale, fit.right, fit.down);
  Page page{.length = fit.form.length};
  add_graphics(sheet.shades, fit, options, page);
  return page;
}

}  // namespace centronics
