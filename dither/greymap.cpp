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

/// Most of a page is blank, so this looks at eight pixels at a time.
Greymap::Row trim(std::span<const std::uint8_t> values, std::uint8_t white) {
  const std::uint64_t blank = white == 0 ? 0 : ~std::uint64_t{0};
  const auto is_blank = [&](std::size_t at) { return std::memcmp(&values[at], &blank, sizeof blank) == 0; };
  std::size_t left = 0;
  std::size_t right = values.size();
  while (left + sizeof blank <= right && is_blank(left)) left += sizeof blank;
  while (left + sizeof blank <= right && is_blank(right - sizeof blank)) right -= sizeof blank;
  while (left < right && values[left] == white) ++left;
  while (left < right && values[right - 1] == white) --right;
  const auto marked = values.subspan(left, right - left);
  Greymap::Row row{static_cast<int>(left), {marked.begin(), marked.end()}};
  for (Shade& shade : row.shades) shade ^= white;
  return row;
}

}  // namespace

Greymap::Greymap(const Placement& source)
    : placement_(source), merge_across_(merge_factor(source.across)), merge_down_(merge_factor(source.down)) {
  placement_.across /= merge_across_;
  placement_.down /= merge_down_;
}

void Greymap::add_row(std::span<const std::uint8_t> values, bool white_is_255) {
  Row row = trim(values, white_is_255 ? 255 : 0);
  if (merge_across_ == 1 && merge_down_ == 1) {
    rows_.push_back(std::move(row));
    return;
  }
  if (merged_++ % merge_down_ == 0) {
    sums_.assign(values.size() / merge_across_ + 1, 0);
    rows_.emplace_back();
  }
  if (row.shades.empty()) return;
  for (int x = row.left; x < row.right(); ++x) sums_[x / merge_across_] += row.shades[x - row.left];
  std::vector<Shade> means(sums_.size());
  const unsigned count = merge_across_ * merge_down_;
  std::ranges::transform(sums_, means.begin(),
                         [count](unsigned sum) { return static_cast<Shade>(sum / count); });
  rows_.back() = trim(means, 0);
}

Box Greymap::marked() const {
  const auto prints = [](Shade shade) { return shade > haze; };
  int left = 0;
  int right = 0;
  int top = -1;
  int bottom = 0;
  for (int y = 0; y < std::ssize(rows_); ++y) {
    const auto& shades = rows_[y].shades;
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

void Greymap::transform(double scale, double right, double down) {
  placement_ = {placement_.across / scale, placement_.down / scale, placement_.left * scale + right,
                placement_.top * scale + down};
}

}  // namespace centronics
