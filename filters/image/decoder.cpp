#include "filters/image/decoder.h"

#include <fmt/format.h>

#include <algorithm>

#include "filters/image/pixels.h"

namespace centronics::image {
namespace {

/// One axis of the picture as it is seen, in terms of the stored pixels.
struct Axis {
  std::ptrdiff_t count = 0;
  std::ptrdiff_t step = 0;
  double dpi = 0;

  [[nodiscard]] Axis reversed() const { return {count, -step, dpi}; }
  [[nodiscard]] std::ptrdiff_t start() const { return step < 0 ? (1 - count) * step : 0; }
};

struct View {
  Axis across;
  Axis down;
};

/// Programs write 0, 1 or worse for a resolution that they do not know.
DotGrid resolution_of(const Pixels& pixels) {
  // In pixels an inch: what a picture gets that states none, and the range that is believed of one that does,
  // with room for the rounding of a metric density.
  constexpr double usual = 200;
  constexpr double lowest = 9.9;
  constexpr double highest = 9601;
  // Pixels whose sides differ by a greater factor are taken for a mistake.
  constexpr double most_oblong = 8;
  const auto [across, down] = pixels.density;
  const bool shaped = across > 0 && down > 0 && across / down <= most_oblong && down / across <= most_oblong;
  if (!shaped) return {usual, usual};
  if (pixels.per_inch && std::min(across, down) >= lowest && std::max(across, down) <= highest)
    return pixels.density;
  return {usual, usual * down / across};
}

View upright(const Pixels& pixels) {
  const DotGrid dpi = resolution_of(pixels);
  const auto width = static_cast<std::ptrdiff_t>(pixels.width);
  const Axis x{width, 1, dpi.across};
  const Axis y{static_cast<std::ptrdiff_t>(pixels.height), width, dpi.down};
  // TIFF 6.0, section 8, "Orientation".
  switch (pixels.orientation) {
    case 2: return {x.reversed(), y};
    case 3: return {x.reversed(), y.reversed()};
    case 4: return {x, y.reversed()};
    case 5: return {y, x};
    case 6: return {y.reversed(), x};
    case 7: return {y.reversed(), x.reversed()};
    case 8: return {y, x.reversed()};
    default: return {x, y};
  }
}

void write_page(const Pixels& pixels, int quarter_turns) {
  View view = upright(pixels);
  for (int turn = 0; turn < quarter_turns; ++turn) view = {view.down, view.across.reversed()};
  const auto [across, down] = view;
  fmt::print("{}{} {}\nP5\n{} {}\n255\n", page_follows, across.dpi, down.dpi, across.count, down.count);
  std::vector<std::uint8_t> row(across.count);
  for (std::ptrdiff_t y = 0; y < down.count; ++y) {
    const std::ptrdiff_t first = across.start() + down.start() + y * down.step;
    for (std::ptrdiff_t x = 0; x < across.count; ++x) row[x] = pixels.greys[first + x * across.step];
    std::fwrite(row.data(), 1, row.size(), stdout);
  }
}

}  // namespace

int decode(File& file, const JobOptions& options) {
  const Greying grey = options.image.ibm_3287 ? by_distinct_shades : by_brightness;
  int number = 0;
  const auto page = [&](const std::function<Pixels()>& read) {
    if (options.selection.includes(number++ / options.arrangement.number_up.count + 1)) {
      write_page(read(), options.arrangement.quarter_turns);
    } else {
      fmt::print("{}\n", page_skipped);
    }
    // The next page may end the process.
    std::fflush(stdout);
  };
  const std::string head = file.head(2);
  if (head == "II" || head == "MM") {
    read_tiff(file, grey, page);
    return 0;
  }
  page([&] {
    if (head == "\xFF\xD8") return read_jpeg(file, grey);
    if (head == "\x89P") return read_png(file, grey);
    return head.starts_with('P') ? read_netpbm(file, grey) : read_gif_or_bmp(file, grey);
  });
  return 0;
}

}  // namespace centronics::image
