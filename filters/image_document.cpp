#include "filters/image_document.h"

#include <cupsfilters/image.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <sstream>

#include "filters/child.h"
#include "filters/pgm_stream.h"
#include "filters/placing.h"

namespace centronics {
namespace {

using namespace std::string_view_literals;

constexpr int most_pixels_a_side = 30000;

/// Writes a line with the resolution, then a PGM. libcupsfilters ends the process on some damaged files.
int decode(const std::string& path) {
  cups_image_t* image = cupsImageOpen(path.c_str(), CUPS_IMAGE_WHITE, CUPS_IMAGE_WHITE, 100, 0, nullptr);
  if (image == nullptr) return 1;
  const int width = static_cast<int>(cupsImageGetWidth(image));
  const int height = static_cast<int>(cupsImageGetHeight(image));
  fmt::print("{} {}\nP5\n{} {}\n255\n", cupsImageGetXPPI(image), cupsImageGetYPPI(image), width, height);
  std::vector<cups_ib_t> row(width);
  for (int y = 0; y < height && cupsImageGetRow(image, 0, y, width, row.data()) == 0; ++y) {
    std::fwrite(row.data(), 1, row.size(), stdout);
  }
  cupsImageClose(image);
  return 0;
}

/// Centred across the part of the page that the head reaches, inside a margin.
Placement place(const PgmStream::Size& pixels, DotGrid dpi, const JobOptions& options) {
  if (const auto ppi = options.image.pixels_per_inch) dpi = {*ppi, *ppi};
  const Form page = options.form();
  const PaperPath& path = options.print.paper_path();
  const double width = std::min(page.width - 2 * first_column(page), path.reach);
  const double length = feed_length(page) - path.first_line;
  const double margin = std::min(0.25, std::min(width, length) / 16);
  double scale = std::min((width - 2 * margin) * dpi.across / pixels.width,
                          (length - 2 * margin) * dpi.down / pixels.height);
  if (!options.image.enlarge) scale = std::min(1.0, scale);
  dpi = {dpi.across / scale, dpi.down / scale};
  return {dpi.across, dpi.down, first_column(page) + (width - pixels.width / dpi.across) / 2,
          path.first_line + margin};
}

}  // namespace

bool is_image(std::string_view head) {
  constexpr std::array magics{"\x89PNG"sv, "\xFF\xD8\xFF"sv, "II*\0"sv, "MM\0*"sv, "GIF87a"sv, "GIF89a"sv};
  const bool netpbm = head.size() > 3 && head[0] == 'P' && head[1] >= '1' && head[1] <= '6' &&
                      head[2] == '\n' && (head[3] == '#' || (head[3] >= '1' && head[3] <= '9'));
  const bool bmp = head.size() > 10 && head.starts_with("BM") && head.substr(6, 4) == "\0\0\0\0"sv;
  return netpbm || bmp ||
         std::ranges::any_of(magics, [&](std::string_view magic) { return head.starts_with(magic); });
}

void read_image(File& input, Job& job) {
  check_graphics(job.options());
  input.make_rewindable();
  Child decoder([&] { return decode(input.path()); });
  PgmStream stream(decoder);
  DotGrid dpi;
  std::istringstream(stream.line()) >> dpi.across >> dpi.down;
  const auto pixels = stream.next();
  if (pixels && std::max(pixels->width, pixels->height) > most_pixels_a_side) {
    throw JobError(
        fmt::format("The picture is more than {} pixels on a side. Scale it down.", most_pixels_a_side));
  }
  dpi = {std::max(1.0, dpi.across), std::max(1.0, dpi.down)};
  auto shades = pixels ? stream.read(*pixels, place(*pixels, dpi, job.options())) : std::nullopt;
  if (!shades || !decoder.succeeded())
    throw JobError("The picture is damaged or too large. Save it again as PNG or JPEG.");
  job.add(to_page({job.options().form(), std::move(*shades)}, job.options(), job.reporter()));
}

}  // namespace centronics
