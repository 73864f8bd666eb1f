#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace centronics {

/// Dots on a model's own grid, one byte (0 or 1) to a dot.
class Bitmap {
 public:
  Bitmap() = default;
  Bitmap(int width, int height) : Bitmap(width, height, std::vector<std::uint8_t>(area(width, height))) {}
  Bitmap(int width, int height, std::vector<std::uint8_t> dots)
      : width_(width), height_(height), dots_(std::move(dots)) {}

  [[nodiscard]] int width() const { return width_; }
  [[nodiscard]] int height() const { return height_; }

  /// False outside the bitmap.
  [[nodiscard]] bool at(int x, int y) const { return contains(x, y) && dots_[area(width_, y) + x] != 0; }
  /// Does nothing outside the bitmap.
  void set(int x, int y, bool ink = true) {
    if (contains(x, y)) dots_[area(width_, y) + x] = ink ? 1 : 0;
  }

  /// Empty outside the bitmap.
  [[nodiscard]] std::span<const std::uint8_t> row(int y) const {
    if (!contains(0, y)) return {};
    return std::span(dots_).subspan(area(width_, y), width_);
  }

  /// Whether any row from `top` up to but not including `bottom` has a dot.
  [[nodiscard]] bool has_ink(int top, int bottom) const {
    std::uint8_t ink = 0;
    for (int y = top; y < std::min(bottom, height_) && ink == 0; ++y) {
      for (const std::uint8_t dot : row(y)) ink |= dot;
    }
    return ink != 0;
  }

  /// The row below the last dot; 0 if there is none.
  [[nodiscard]] int ink_bottom() const {
    int bottom = height_;
    while (bottom > 0 && !has_ink(bottom - 1, bottom)) --bottom;
    return bottom;
  }

  bool operator==(const Bitmap&) const = default;

 private:
  static std::size_t area(int width, int height) { return static_cast<std::size_t>(width) * height; }
  [[nodiscard]] bool contains(int x, int y) const { return x >= 0 && x < width_ && y >= 0 && y < height_; }

  int width_ = 0;
  int height_ = 0;
  std::vector<std::uint8_t> dots_;
};

}  // namespace centronics
