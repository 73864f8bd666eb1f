#include "filters/job/coded_document.h"

#include <fmt/format.h>

#include "filters/job/file_text.h"
#include "filters/job/placing.h"
#include "layout/escapes/layout.h"
#include "layout/escapes/recognition.h"

namespace centronics {
namespace {

Greymap shades_of(const escapes::PinCanvas& pins, double left, double top) {
  Greymap shades({escapes::PinCanvas::columns_an_inch, 1.0 * pins.rows_an_inch(), left, top});
  pins.each_row([&](std::span<const std::uint8_t> row) { shades.add_row(row, false); });
  return shades;
}

/// With no text to keep in step with, it is moved or shrunk to fit, as any page of dots is.
Page as_picture(const escapes::PinCanvas& pins, const Page& page, const JobOptions& options,
                Reporter& reporter) {
  const Form form{options.form().width, page.length};
  Greymap shades = shades_of(pins, 0, options.print.paper_path().first_line);
  const Box ink = shades.marked();
  const Form size{std::max(form.width, ink.right + 2 * options.first_column(form)),
                  std::max(form.length, ink.bottom)};
  shades.transform(1, options.first_column(size), 0);
  Page picture = to_page({size, form, std::move(shades)}, options, reporter);
  picture.length = page.length;
  picture.used = options.print.roll ? Steps{} : page.used;
  return picture;
}

void add_beside_text(const escapes::PinCanvas& pins, const JobOptions& options, Reporter& reporter,
                     Page& page) {
  const Form form{options.form().width, page.length};
  const Fit fit = fit_to_form(form, form, {}, options, reporter);
  const Greymap shades = shades_of(pins, options.left_margin, 0);
  // In inches, a dot.
  constexpr double unnoticed = 1.0 / 60;
  if (const Box ink = shades.marked();
      ink.right > fit.width + unnoticed || ink.bottom > fit.length + unnoticed || ink.left < -unnoticed)
    reporter.warn("Graphics beyond the edge of the form were left out. Use larger paper.");
  if (options.print.auto_line_feed)
    reporter.warn(
        "With automatic LF, graphics that are level with text are left out. Switch that off in the printer, "
        "and set AutoLineFeed=False.");
  add_graphics(shades, fit, options, page);
}

}  // namespace

Dialect dialect_of(File& input, const JobOptions& options) {
  if (options.escape_codes) return *options.escape_codes;
  FileText source(input);
  const Dialect dialect = escapes::recognise(source);
  input.rewind();
  return dialect;
}

void read_coded(File& input, Dialect dialect, Job& job) {
  const JobOptions& options = job.options();
  const auto take = [&](Page page, const escapes::PinCanvas& pins) {
    if (!job.wants_next()) return job.skip();
    if (!pins.has_ink()) return job.add(page);
    const bool has_text = !page.runs.empty() || page.dots.width() > 0;
    if (!has_text) {
      check_graphics(options);
      page = as_picture(pins, page, options, job.reporter());
    } else if (!options.model().has_graphics() || options.model().language == Language::sprinter) {
      job.reporter().warn(fmt::format("Graphics were left out, since the {} cannot print them with text.",
                                      options.model().name));
    } else {
      add_beside_text(pins, options, job.reporter(), page);
    }
    job.add(page);
  };
  FileText source(input);
  const escapes::Stock stock{options.text_paper(), options.loaded_form.has_value()};
  for (const std::string& warning :
       escapes::lay_out(source, dialect, options.print, stock, options.text, take))
    job.reporter().warn(warning);
}

}  // namespace centronics
