#pragma once

#include <array>
#include <optional>

#include "layout/pdf/drawn_page.h"

namespace centronics::pdf {

/// The ink that text adds to the page inside one glyph's box, described so that size, weight and typeface
/// matter little.
struct Shape {
  /// In ems: the ink's area, its centre's height above the baseline, and its spread.
  double area = 0;
  double height = 0;
  double spread_down = 0;
  /// In ems: how far the ink reaches above the baseline, where it starts (negative below), and its width.
  double top = 0;
  double bottom = 0;
  double width = 0;
  /// Its top is a dot that stands clear of the rest, as on an i.
  bool dotted = false;
  /// How much of the outline faces each of eight ways, in each of four by four zones.
  std::array<float, 128> edges{};
};

/// Nothing if the text makes no visible difference there.
std::optional<Shape> shape_of(const DrawnPage& page, const Glyph& glyph);
/// The same for just these pixels, which leaves out what a neighbour adds to the box.
std::optional<Shape> shape_of(const DrawnPage& page, const Glyph& glyph, std::span<const PixelRun> ink);

/// 0 for the same shape; about 1 for unrelated ones.
double difference(const Shape& a, const Shape& b);

}  // namespace centronics::pdf
