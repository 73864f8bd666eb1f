#include "dither/screens.h"

#include <algorithm>
#include <array>

#include "dither/cups_dither.h"

namespace centronics {
namespace {

constexpr int middle_grey = 127;

/// Bayer's threshold, in a tile of 8 x 8.
int ordered_threshold(int x, int y) {
  int rank = 0;
  for (int bit = 0; bit < 3; ++bit) rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
  return rank * 4 + 1;
}

Plane dither_all(Plane shades, Dither dither) {
  if (dither == Dither::cups) return cups_dither(shades);
  for (int y = 0; y < shades.height; ++y) {
    Shade* row = shades.row(y);
    for (int x = 0; x < shades.width; ++x)
      row[x] = row[x] > (dither == Dither::ordered ? ordered_threshold(x, y) : middle_grey) ? 1 : 0;
  }
  return shades;
}

/// If dots may not touch, only the black squares of a chequerboard are dithered.
Plane dither_allowed(const Plane& shades, const Method& method) {
  if (method.adjacency != Adjacency::forbidden) return dither_all(shades, method.dither);
  Plane squares((shades.width + 1) / 2, shades.height);
  for (int y = 0; y < shades.height; ++y) {
    for (int x = y % 2; x < shades.width; x += 2) squares.row(y)[x / 2] = shades.row(y)[x];
  }
  squares = dither_all(std::move(squares), method.dither);
  Plane dots(shades.width, shades.height);
  for (int y = 0; y < shades.height; ++y) {
    for (int x = y % 2; x < shades.width; x += 2) dots.row(y)[x] = squares.row(y)[x / 2];
  }
  return dots;
}

/// For each shade, the share of dots that prints it, with the darkest that can be printed as black.
std::array<Shade, 256> calibrate(const DotModel& model, const Method& method) {
  // In shades, between trials. It divides 255, so that the last is black.
  constexpr int stride = 15;
  std::array<double, 255 / stride + 1> printed{};
  // In shades. Each trial must come out darker than the last, or the curve could not be inverted.
  constexpr double least_rise = 0.01;
  // DotModel::darkness leaves out the edges, and so measures 64 x 64 dots: whole tiles of the ordered dither.
  Plane patch(68, 66);
  for (std::size_t at = 1; at < printed.size(); ++at) {
    std::ranges::fill(patch.cells, static_cast<Shade>(at * stride));
    printed[at] = std::max(printed[at - 1] + least_rise, model.darkness(dither_allowed(patch, method)));
  }
  std::array<Shade, 256> curve{};
  std::size_t at = 1;
  for (int shade = haze + 1; shade < 256; ++shade) {
    const double wanted = printed.back() * shade / 255;
    while (at + 1 < printed.size() && printed[at] < wanted) ++at;
    const double short_by = (printed[at] - wanted) / (printed[at] - printed[at - 1]);
    curve[shade] =
        shade >= 255 - haze ? 255 : static_cast<Shade>((static_cast<double>(at) - short_by) * stride);
  }
  return curve;
}

}  // namespace

void screen(const Plane& shades, const DotModel& model, const Method& method, Plane& dots) {
  Plane corrected = shades;
  if (method.dither != Dither::threshold) {
    const auto curve = calibrate(model, method);
    for (Shade& shade : corrected.cells) shade = curve[shade];
  }
  const Plane added = dither_allowed(corrected, method);
  for (int y = 0; y < dots.height; ++y) {
    Shade* row = dots.row(y);
    for (int x = 0; x < dots.width; ++x) {
      const bool touches = (x > 0 && row[x - 1] != 0) || (x + 1 < dots.width && row[x + 1] != 0);
      if (!touches || method.adjacency != Adjacency::forbidden) row[x] |= added.row(y)[x];
    }
  }
}

}  // namespace centronics
