#include "filters/image/document.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <sstream>
#include <utility>

#include "filters/image/decoder.h"
#include "filters/image/layout.h"
#include "filters/job/pgm_stream.h"
#include "filters/job/placing.h"
#include "system/child.h"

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

/// False if the picture is cut short.
bool add_scaled(PgmStream& stream, const PgmStream::Size& size, DotGrid dpi, int index, const Job& job,
                Page& page) {
  const image::Layout layout = image::lay_out(size.width, size.height, dpi, index, job.options());
  if (layout.columns.count < size.width || layout.rows.count < size.height) {
    job.reporter().warn(
        "The picture is larger than the page, so only its middle is printed. Use print-scaling=fit for all "
        "of it.");
  }
  auto shades = read_part(stream, size, layout);
  if (shades)
    add_sheet({layout.page, job.options().form(), std::move(*shades)}, job.options(), job.reporter(), page);
  return shades.has_value();
}

/// From the first column and row, so that the IBM 3287's cells of 10 x 8 fall on the printer's.
bool add_dot_for_dot(PgmStream& stream, const PgmStream::Size& size, const Job& job, Page& page) {
  const JobOptions& options = job.options();
  const Fit fit = fit_to_form(options.form(), options.form(), {}, options, job.reporter());
  const int indent = static_cast<int>(std::lround(std::max(0.0, options.left_margin) * fit.grid.across));
  if (size.width > fit.grid.columns - indent || size.height > fit.grid.rows) {
    throw JobError(
        fmt::format("The picture is {} x {} pixels, and dot for dot this form holds {} x {}. Crop it, or "
                    "choose a larger form.",
                    size.width, size.height, std::max(0, fit.grid.columns - indent), fit.grid.rows));
  }
  const auto shades = stream.read(size, {fit.grid.across, fit.grid.down, indent / fit.grid.across, 0});
  page.length = fit.form.length;
  if (shades) add_graphics(*shades, fit, options, page);
  return shades.has_value();
}

}  // namespace

void read_image(File& input, Job& job) {
  const JobOptions& options = job.options();
  check_graphics(options);
  input.make_rewindable();
  Child decoder([&] { return image::decode(input, options); });
  PgmStream stream(decoder);
  const int per_form = options.arrangement.number_up.count;
  const auto refuse = [&](int number) {
    // This throws if the cause lies elsewhere.
    decoder.succeeded();
    refuse_damaged(number);
  };
  std::optional<Page> page;
  int number = 1;
  for (std::string line; !job.cancelled() && !(line = stream.line()).empty(); ++number) {
    const int index = (number - 1) % per_form;
    if (line == image::page_skipped) {
      if (index == 0) job.skip();
      continue;
    }
    const auto size = line.starts_with(image::page_follows) ? stream.next() : std::nullopt;
    if (!page) page.emplace();
    DotGrid dpi;
    if (size) std::istringstream(line.substr(image::page_follows.size())) >> dpi.across >> dpi.down;
    if (!size || !(options.image.ibm_3287 ? add_dot_for_dot(stream, *size, job, *page)
                                          : add_scaled(stream, *size, dpi, index, job, *page)))
      refuse(number);
    decoder.page_done();
    if (index + 1 == per_form && page) {
      job.add(*page);
      page.reset();
    }
  }
  if (page) job.add(*page);
  if (!job.cancelled() && !decoder.succeeded()) refuse_damaged(number);
}

}  // namespace centronics
