#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

/// Fits the text of a rendered page into the printer's own type. Lengths here are points, from the head's
/// first column and line.
namespace centronics::pdf {

struct Rect {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  [[nodiscard]] double width() const { return right - left; }
  [[nodiscard]] double height() const { return bottom - top; }
  [[nodiscard]] double area() const { return width() * height(); }
  [[nodiscard]] double centre() const { return (left + right) / 2; }
  [[nodiscard]] double middle() const { return (top + bottom) / 2; }
  /// How much of their widths, or of their heights, two have in common. If negative, it is their distance.
  [[nodiscard]] double shared_across(const Rect& other) const {
    return std::min(right, other.right) - std::max(left, other.left);
  }
  [[nodiscard]] double shared_down(const Rect& other) const {
    return std::min(bottom, other.bottom) - std::max(top, other.top);
  }
  [[nodiscard]] bool meets(const Rect& other) const {
    return shared_across(other) >= 0 && shared_down(other) >= 0;
  }
  [[nodiscard]] bool holds(const Rect& other) const {
    return left <= other.left && top <= other.top && right >= other.right && bottom >= other.bottom;
  }
  [[nodiscard]] Rect grown(double by) const { return {left - by, top - by, right + by, bottom + by}; }
  [[nodiscard]] Rect moved(double across, double down) const {
    return {left + across, top + down, right + across, bottom + down};
  }
  [[nodiscard]] Rect joined(const Rect& other) const {
    return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
            std::max(bottom, other.bottom)};
  }
  /// Mirrored in the diagonal, so that what is written for level things serves upright ones too.
  [[nodiscard]] Rect transposed() const { return {top, left, bottom, right}; }
};

/// Pixels side by side in one row of an image, up to but not including `right`.
struct PixelRun {
  int y = 0;
  int left = 0;
  int right = 0;
};

/// A rendering, in darkness from 0 to 255, with square pixels.
struct Image {
  int width = 0;
  int height = 0;
  double pixels_per_point = 4;
  /// The first pixel's corner.
  double left = 0;
  double top = 0;
  std::vector<std::uint8_t> shades;

  /// The pixel edge nearest a place, kept within the image.
  [[nodiscard]] int column(double x) const { return edge(x - left, width); }
  [[nodiscard]] int row(double y) const { return edge(y - top, height); }
  [[nodiscard]] std::uint8_t* line(int y) { return shades.data() + static_cast<std::size_t>(y) * width; }
  [[nodiscard]] const std::uint8_t* line(int y) const {
    return shades.data() + static_cast<std::size_t>(y) * width;
  }

  /// The place of a pixel edge.
  [[nodiscard]] double x_of(int column) const { return left + column / pixels_per_point; }
  [[nodiscard]] double y_of(int row) const { return top + row / pixels_per_point; }

  /// Calls `visit(index)` for each pixel in a rectangle.
  template <typename Visit>
  void each_pixel(const Rect& rect, Visit visit) const {
    const int first = column(rect.left);
    const int last = column(rect.right);
    for (int y = row(rect.top), end = row(rect.bottom); y < end; ++y) {
      for (int x = first; x < last; ++x) visit(static_cast<std::size_t>(y) * width + x);
    }
  }

 private:
  [[nodiscard]] int edge(double offset, int limit) const {
    return static_cast<int>(std::clamp(offset * pixels_per_point + 0.5, 0.0, static_cast<double>(limit)));
  }
};

/// What the document says that it drew. It may be hidden, or a lie.
struct Glyph {
  /// Several characters for a ligature.
  std::u32string text;
  double left = 0;
  double right = 0;
  double baseline = 0;
  double size = 0;
  /// An index into DrawnPage::fonts.
  int font = 0;
  /// It runs level, from left to right.
  bool level = true;
  /// Glyphs that were drawn in one go have the same number.
  int string = 0;
  /// 1 if it reads straight up the page, 3 if straight down, and otherwise 0.
  int quarter_turns = 0;

  /// From the descenders to the tops of tall letters.
  [[nodiscard]] Rect body() const { return {left, baseline - 0.78 * size, right, baseline + 0.22 * size}; }
  /// With room for accents and overhangs.
  [[nodiscard]] Rect surround() const {
    return {left - 0.25 * size, baseline - 1.1 * size, right + 0.3 * size, baseline + 0.35 * size};
  }
};

struct DrawnPage {
  /// The page as it looks, and the same without its text.
  Image whole;
  Image artwork;
  /// In the order in which they were drawn.
  std::vector<Glyph> glyphs;
  std::vector<std::string> fonts;
  /// The ink of text that belongs to no level line, such as a turned label. The GlyphVerifier finds it.
  std::vector<PixelRun> loose_ink;
  /// Blank paper that is to be kept for something else, and that moves as a picture would.
  std::vector<Rect> reserved;
};

/// Up to this darkness a background is a tint, which text can be typed without.
constexpr int darkest_tint = 100;

/// A rule in the palest grey that people use differs from paper by more than this.
constexpr int faint_contrast = 10;

/// In ems: the height of a capital or a digit.
constexpr double cap_share = 0.7;

/// In points. Text this large is a headline or a watermark: other text may lie within its box, and it can be
/// read in a pale halftone.
constexpr double least_display_size = 24;

}  // namespace centronics::pdf
