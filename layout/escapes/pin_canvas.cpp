#include "layout/escapes/pin_canvas.h"

#include <algorithm>

namespace centronics::escapes {
namespace {

/// A wide carriage's 13.6 in.
constexpr int most_columns = PinCanvas::columns_an_inch * 136 / 10;
/// In its fastest modes a head cannot fire a pin in two columns running, so every other one stands for solid
/// ink: in columns, a dot of nine pins is never narrower than this.
constexpr int narrowest_dot = PinCanvas::columns_an_inch / 120;

}  // namespace

bool PinCanvas::add(const BitImage& image) {
  const int bytes = (image.pins + 7) / 8;
  const int count = static_cast<int>(image.columns.size()) / bytes;
  const int origin = static_cast<int>(std::lround(image.x.inches() * columns_an_inch));
  const auto edge = [&](int column) { return origin + column * columns_an_inch / image.density; };
  bool whole = true;
  for (int pin = 0; pin < image.pins; ++pin) {
    const std::size_t y = row_at(image.y + image.pin_spacing * pin);
    rows_.resize(std::max(rows_.size(), y + 1));
    Row& row = rows_[y];
    row.height = row_at(image.pin_spacing);
    for (int column = 0; column < count; ++column) {
      if ((image.columns[column * bytes + pin / 8] & 0x80 >> pin % 8) == 0) continue;
      const int right = std::max(edge(column + 1), edge(column) + (image.pins <= 9 ? narrowest_dot : 1));
      whole = whole && edge(column) < most_columns;
      if (edge(column) >= most_columns) break;
      if (std::ssize(row.ink) < right) row.ink.resize(right);
      std::fill(row.ink.begin() + edge(column), row.ink.begin() + right, 255);
    }
  }
  return whole;
}

PinCanvas PinCanvas::cut_at(Feed length) {
  PinCanvas rest(rows_an_inch_);
  const auto cut = rows_.begin() + std::min<std::ptrdiff_t>(std::ssize(rows_), row_at(length));
  rest.rows_.assign(std::make_move_iterator(cut), std::make_move_iterator(rows_.end()));
  rows_.erase(cut, rows_.end());
  return rest;
}

bool PinCanvas::has_ink() const {
  return std::ranges::any_of(rows_, [](const Row& row) { return !row.ink.empty(); });
}

void PinCanvas::each_row(const std::function<void(std::span<const std::uint8_t>)>& take) const {
  std::size_t width = 1;
  for (const Row& row : rows_) width = std::max(width, row.ink.size());
  std::vector<std::uint8_t> ink(width);
  int rows_left = 0;
  for (std::size_t y = 0; y < rows_.size() || rows_left > 0; ++y, --rows_left) {
    const bool struck = y < rows_.size() && rows_[y].height > 0;
    if (struck || rows_left == 0) std::ranges::fill(ink, 0);
    if (struck) {
      std::ranges::copy(rows_[y].ink, ink.begin());
      rows_left = rows_[y].height;
    }
    take(ink);
  }
}

}  // namespace centronics::escapes
