#include "filters/image_document.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "filters/child.h"
#include "filters/image_decoder.h"
#include "filters/image_layout.h"
#include "filters/pgm_stream.h"
#include "filters/placing.h"

namespace centronics {
namespace {

[[noreturn]] void refuse_damaged(int page) {
  throw JobError(fmt::format("{} is damaged or too large. Copy it again, or save it as PNG or JPEG.",
                             page == 1 ? "The picture" : fmt::format("Page {} of the picture", page)));
}

/// Nothing if the picture is cut short.
std::optional<Greymap> read_part(PgmStream& stream, const PgmStream::Size& size,
                                 const image::Layout& layout) {
  Greymap shades(layout.placement);
  std::vector<std::uint8_t> row(size.width);
  for (int y = 0; y < size.height; ++y) {
    if (!stream.fill({reinterpret_cast<char*>(row.data()), row.size()})) return std::nullopt;
    if (y >= layout.rows.first && y < layout.rows.first + layout.rows.count)
      shades.add_row(std::span(row).subspan(layout.columns.first, layout.columns.count), true);
  }
  return shades;
}

std::optional<Page> scaled_page(PgmStream& stream, const PgmStream::Size& size, DotGrid dpi,
                                const image::Wishes& wishes, const Job& job) {
  const image::Layout layout = image::lay_out(size.width, size.height, dpi, wishes, job.options());
  if (wishes.scaling != image::Scaling::fill &&
      (layout.columns.count < size.width || layout.rows.count < size.height)) {
    job.reporter().warn(
        "The picture is larger than the page, so only its middle is printed. Use print-scaling=fit for all "
        "of it.");
  }
  auto shades = read_part(stream, size, layout);
  if (!shades) return std::nullopt;
  return to_page({layout.page, std::move(*shades)}, job.options(), job.reporter());
}

/// From the first column and row, so that the IBM 3287's cells of 10 x 8 fall on the printer's.
std::optional<Page> dot_for_dot_page(PgmStream& stream, const PgmStream::Size& size, const Job& job) {
  const JobOptions& options = job.options();
  const Fit fit = fit_to_form(options.form(), {}, options, job.reporter());
  const int indent = static_cast<int>(std::lround(std::max(0.0, options.left_margin) * fit.grid.across));
  if (size.width > fit.grid.columns - indent || size.height > fit.grid.rows) {
    throw JobError(
        fmt::format("The picture is {} x {} pixels, and dot for dot this form holds {} x {}. Crop it, or "
                    "choose a larger form.",
                    size.width, size.height, std::max(0, fit.grid.columns - indent), fit.grid.rows));
  }
  const auto shades = stream.read(size, {fit.grid.across, fit.grid.down, indent / fit.grid.across, 0});
  if (!shades) return std::nullopt;
  Page page{.length = fit.form.length};
  add_graphics(*shades, fit, options, page);
  return page;
}

}  // namespace

void read_image(File& input, Job& job) {
  const JobOptions& options = job.options();
  check_graphics(options);
  const image::Wishes wishes = image::read_wishes(options);
  input.make_rewindable();
  Child decoder([&] { return image::decode(input, wishes.quarter_turns, options); });
  PgmStream stream(decoder);
  int number = 1;
  for (std::string line; !job.cancelled() && !(line = stream.line()).empty(); ++number) {
    if (line.starts_with(image::page_refused)) throw JobError(line.substr(image::page_refused.size()));
    if (line == image::page_skipped) {
      job.skip();
      continue;
    }
    const auto size = line.starts_with(image::page_follows) ? stream.next() : std::nullopt;
    if (!size) refuse_damaged(number);
    DotGrid dpi;
    std::istringstream(line.substr(image::page_follows.size())) >> dpi.across >> dpi.down;
    const auto page = options.image.ibm_3287 ? dot_for_dot_page(stream, *size, job)
                                             : scaled_page(stream, *size, dpi, wishes, job);
    if (!page) refuse_damaged(number);
    decoder.page_done();
    job.add(*page);
  }
  if (!job.cancelled() && !decoder.succeeded()) refuse_damaged(number);
}

}  // namespace centronics
