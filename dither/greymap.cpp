#include "dither/greymap.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace centronics {
namespace {

int merge_factor(double resolution) {
  constexpr double finest_useful = 400;
  return std::max(1, static_cast<int>(std::ceil(resolution / finest_useful)));
}

}  // namespace

Greymap::Greymap(const Placement& source)
    : placement_(source), merge_across_(merge_factor(source.across)), merge_down_(merge_factor(source.down)) {
  placement_.across /= merge_across_;
  placement_.down /= merge_down_;
}

bool is_bilevel(std::span<const Shade> shades) {
  Shade mixed = 0;
  for (const Shade shade : shades) mixed |= static_cast<Shade>(shade + 1) & 0xFE;
  return mixed == 0;
}

/// Most of a page is blank, so this looks at eight pixels at a time.
Greymap::StoredRow Greymap::store(std::span<const std::uint8_t> values, std::uint8_t white) {
  const std::uint64_t blank = white == 0 ? 0 : ~std::uint64_t{0};
  const auto is_blank = [&](std::size_t at) { return std::memcmp(&values[at], &blank, sizeof blank) == 0; };
  std::size_t left = 0;
  std::size_t right = values.size();
  while (left + sizeof blank <= right && is_blank(left)) left += sizeof blank;
  while (left + sizeof blank <= right && is_blank(right - sizeof blank)) right -= sizeof blank;
  while (left < right && values[left] == white) ++left;
  while (left < right && values[right - 1] == white) --right;
  const auto marked = values.subspan(left, right - left);
  StoredRow row{static_cast<int>(left), static_cast<int>(marked.size())};
  constexpr std::size_t worth_packing = 900;
  if (marked.size() < worth_packing || !is_bilevel(marked)) {
    row.bytes.assign(marked.begin(), marked.end());
    for (Shade& shade : row.bytes) shade ^= white;
    return row;
  }
  // Bit n of each byte belongs to the nth eighth of the row, which lets the compiler do many pixels at once.
  const std::size_t eighth = (marked.size() + 7) / 8;
  row.bytes.resize(eighth);
  for (std::size_t bit = 0; bit < 8; ++bit) {
    const auto part = marked.subspan(bit * eighth, std::min(eighth, marked.size() - bit * eighth));
    std::transform(part.begin(), part.end(), row.bytes.begin(), row.bytes.begin(),
                   [=](std::uint8_t value, std::uint8_t bits) {
                     return static_cast<std::uint8_t>(bits | ((value ^ white) & 1 << bit));
                   });
  }
  return row;
}

Greymap::Row Greymap::row(int y, std::vector<Shade>& scratch) const {
  if (y < 0 || y >= height()) return {};
  const StoredRow& stored = rows_[y];
  if (std::ssize(stored.bytes) == stored.length) return {stored.left, stored.bytes};
  scratch.resize(stored.bytes.size() * 8);
  for (std::size_t bit = 0; bit < 8; ++bit) {
    const auto mask = static_cast<std::uint8_t>(1 << bit);
    std::ranges::transform(stored.bytes, &scratch[bit * stored.bytes.size()],
                           [mask](std::uint8_t bits) { return (bits & mask) != 0 ? Shade{255} : Shade{0}; });
  }
  return {stored.left, std::span(scratch).first(stored.length)};
}

void Greymap::add_row(std::span<const std::uint8_t> values, bool white_is_255) {
  const std::uint8_t white = white_is_255 ? 255 : 0;
  if (merge_across_ == 1 && merge_down_ == 1) {
    rows_.push_back(store(values, white));
    return;
  }
  if (merged_++ % merge_down_ == 0) {
    sums_.assign(values.size() / merge_across_ + 1, 0);
    rows_.emplace_back();
  }
  if (std::ranges::count(values, white) == std::ssize(values)) return;
  for (std::size_t x = 0, cell = 0; x < values.size(); ++cell) {
    for (const std::size_t end = std::min(values.size(), x + merge_across_); x < end; ++x)
      sums_[cell] += values[x] ^ white;
  }
  std::vector<Shade> means(sums_.size());
  const unsigned count = merge_across_ * merge_down_;
  std::ranges::transform(sums_, means.begin(),
                         [count](unsigned sum) { return static_cast<Shade>(sum / count); });
  rows_.back() = store(means, 0);
}

Box Greymap::marked() const {
  const auto prints = [](Shade shade) { return shade > haze; };
  int left = 0;
  int right = 0;
  int top = -1;
  int bottom = 0;
  std::vector<Shade> scratch;
  for (int y = 0; y < height(); ++y) {
    const auto shades = row(y, scratch).shades;
    const auto first = std::ranges::find_if(shades, prints);
    if (first == shades.end()) continue;
    const int from = rows_[y].left + static_cast<int>(first - shades.begin());
    const int to = rows_[y].left +
                   static_cast<int>(shades.rend() - std::find_if(shades.rbegin(), shades.rend(), prints));
    left = top < 0 ? from : std::min(left, from);
    right = std::max(right, to);
    top = top < 0 ? y : top;
    bottom = y + 1;
  }
  if (top < 0) return {};
  const Placement& at = placement_;
  return {at.left + left / at.across, at.top + top / at.down, at.left + right / at.across,
          at.top + bottom / at.down};
}

void Greymap::erase(const Box& box) {
  const auto column = [&](double x) {
    return static_cast<int>(std::lround((x - placement_.left) * placement_.across));
  };
  const auto line = [&](double y) {
    return static_cast<int>(std::lround((y - placement_.top) * placement_.down));
  };
  std::vector<Shade> scratch;
  for (int y = std::max(0, line(box.top)); y < std::min(height(), line(box.bottom)); ++y) {
    const Row old = row(y, scratch);
    std::vector<Shade> shades(old.right());
    std::ranges::copy(old.shades, shades.begin() + old.left);
    std::fill(shades.begin() + std::clamp(column(box.left), 0, old.right()),
              shades.begin() + std::clamp(column(box.right), 0, old.right()), 0);
    rows_[y] = store(shades, 0);
  }
}

void Greymap::transform(double scale, double right, double down) {
  placement_ = {placement_.across / scale, placement_.down / scale, placement_.left * scale + right,
                placement_.top * scale + down};
}

}  // namespace centronics
