#include "filters/raster/pixels.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cstring>

#include "system/report.h"

namespace centronics {

RasterPixels::RasterPixels(const cups_page_header2_t& header)
    : width_(header.cupsWidth), depth_(header.cupsBitsPerColor) {
  // A damaged header may hold numbers that the enumerations cannot.
  unsigned space = 0;
  unsigned order = 0;
  std::memcpy(&space, &header.cupsColorSpace, sizeof space);
  std::memcpy(&order, &header.cupsColorOrder, sizeof order);
  switch (space) {
    case CUPS_CSPACE_K: break;
    case CUPS_CSPACE_W:
    case CUPS_CSPACE_SW: light_ = true; break;
    case CUPS_CSPACE_RGB:
    case CUPS_CSPACE_SRGB:
    case CUPS_CSPACE_ADOBERGB: light_ = true; [[fallthrough]];
    case CUPS_CSPACE_CMY: colours_ = 3; break;
    case CUPS_CSPACE_CMYK: colours_ = 4; break;
    default:
      throw JobError(
          fmt::format("The raster uses colour space {}. Send it in grey, black, RGB or CMYK.", space));
  }
  if (colours_ > 1 && order == CUPS_ORDER_PLANAR) {
    throw JobError(
        "The raster holds each colour as a page of its own. Send it with chunky or banded pixels.");
  }
  const bool banded = colours_ > 1 && order == CUPS_ORDER_BANDED;
  // Three colours of under eight bits are padded in front to four.
  const bool padded = !banded && colours_ == 3 && depth_ < 8;
  first_ = padded ? depth_ : 0;
  pixel_stride_ = banded ? depth_ : first_ + std::size_t{depth_} * colours_;
  const std::uint64_t band_bytes = (std::uint64_t{pixel_stride_} * width_ + 7) / 8;
  colour_stride_ = banded ? static_cast<std::size_t>(band_bytes * 8) : depth_;
  const std::uint64_t row_bytes = band_bytes * (banded ? colours_ : 1);
  constexpr std::size_t most_padding = 64;
  if (!std::has_single_bit(depth_) || depth_ > 16 || order > CUPS_ORDER_PLANAR ||
      header.cupsBitsPerPixel != pixel_stride_ || header.cupsBytesPerLine < row_bytes ||
      header.cupsBytesPerLine > row_bytes + (banded ? 0 : most_padding)) {
    throw JobError(
        "The raster's header contradicts itself: its depth, width and row length disagree. Make the file "
        "again.");
  }
}

unsigned RasterPixels::sample(std::span<const std::uint8_t> row, std::size_t pixel, unsigned colour) const {
  const std::size_t bit = first_ + pixel * pixel_stride_ + colour * colour_stride_;
  if (depth_ == 8) return row[bit / 8];
  // libcups has put 16-bit samples in this machine's byte order.
  if (depth_ == 16) return row[bit / 8 + (std::endian::native == std::endian::little ? 1 : 0)];
  const unsigned most = (1U << depth_) - 1;
  const unsigned value = row[bit / 8] >> (8 - depth_ - bit % 8) & most;
  return depth_ == 1 ? value * 255 : value * 255 / most;
}

std::span<const std::uint8_t> RasterPixels::grey(std::span<const std::uint8_t> row) {
  if (colours_ == 1 && depth_ == 8) return row.first(width_);
  grey_.resize(width_);
  for (std::size_t x = 0; x < width_; ++x) {
    unsigned value = sample(row, x, 0);
    // 30%, 59% and 11%: what red, green and blue add to brightness.
    if (colours_ > 1) value = (77 * value + 151 * sample(row, x, 1) + 28 * sample(row, x, 2)) / 256;
    if (colours_ > 3) value = std::min(255U, value + sample(row, x, 3));
    grey_[x] = static_cast<std::uint8_t>(value);
  }
  return grey_;
}

}  // namespace centronics
