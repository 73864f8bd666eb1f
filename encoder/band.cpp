#include "encoder/band.h"

#include <algorithm>

namespace centronics {

std::vector<std::uint8_t> cut_band(const Bitmap& dots, int top, int rows, int max_columns, int stride) {
  if (top >= dots.height() || !dots.has_ink(top, top + rows * stride)) return {};
  std::vector<std::uint8_t> band(std::min(dots.width(), max_columns));
  for (int pin = 0; pin < rows; ++pin) {
    const auto row = dots.row(top + pin * stride);
    if (row.empty()) continue;
    std::transform(
        band.begin(), band.end(), row.begin(), band.begin(),
        [pin](std::uint8_t pins, std::uint8_t dot) { return static_cast<std::uint8_t>(pins | dot << pin); });
  }
  while (!band.empty() && band.back() == 0) band.pop_back();
  return band;
}

ColumnSpan inked_span(const Bitmap& dots, int top, int rows) {
  const auto band = cut_band(dots, top, rows, dots.width());
  const auto first = std::ranges::find_if(band, [](std::uint8_t pins) { return pins != 0; });
  return {static_cast<int>(first - band.begin()), static_cast<int>(band.size())};
}

std::vector<ColumnSpan> inked_stretches(std::span<const std::uint8_t> band, double least_gap,
                                        double gap_per_column) {
  std::vector<ColumnSpan> stretches;
  for (int x = 0; x < std::ssize(band); ++x) {
    if (band[x] == 0) continue;
    if (stretches.empty() || x - stretches.back().end > least_gap + gap_per_column * x)
      stretches.push_back({x, x});
    stretches.back().end = x + 1;
  }
  return stretches;
}

}  // namespace centronics
