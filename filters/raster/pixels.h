#pragma once

#include <cups/raster.h>

#include <cstdint>
#include <span>
#include <vector>

namespace centronics {

/// Turns rows of a raster, in any of its colour spaces and depths, into one byte a pixel.
class RasterPixels {
 public:
  /// Throws JobError if the header's colours are unknown or do not add up to its row length.
  explicit RasterPixels(const cups_page_header2_t& header);

  /// Valid until the next call, and while `row` is.
  std::span<const std::uint8_t> grey(std::span<const std::uint8_t> row);
  /// Whether grey() gives lightness and not darkness.
  [[nodiscard]] bool white_is_255() const { return light_; }

 private:
  [[nodiscard]] unsigned sample(std::span<const std::uint8_t> row, std::size_t pixel, unsigned colour) const;

  unsigned width_;
  unsigned depth_;
  unsigned colours_ = 1;
  bool light_ = false;
  /// In bits: the first sample's place, and the way from a sample to the next pixel's and the next colour's.
  std::size_t first_ = 0;
  std::size_t pixel_stride_ = 0;
  std::size_t colour_stride_ = 0;
  std::vector<std::uint8_t> grey_;
};

}  // namespace centronics
