#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace centronics {

/// Darkness, from 0 for paper to 255 for solid ink.
using Shade = std::uint8_t;

/// A rectangle on the paper, in inches.
struct Box {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  [[nodiscard]] bool empty() const { return right <= left || bottom <= top; }
};

/// Where a picture's pixels lie on the paper.
struct Placement {
  /// Pixels an inch.
  double across = 0;
  double down = 0;
  /// The first pixel's top left corner, in inches.
  double left = 0;
  double top = 0;
};

/// A page in shades. Blank margins take no memory, and rows finer than halftoning can use are averaged as
/// they arrive, so a page's size in memory is bounded whatever its resolution.
class Greymap {
 public:
  /// The part of a row from its first mark to its last.
  struct Row {
    int left = 0;
    std::span<const Shade> shades;

    [[nodiscard]] int right() const { return left + static_cast<int>(shades.size()); }
  };

  explicit Greymap(const Placement& source);

  /// Adds the source's next row. All have the same length. With `white_is_255` the values are lightness.
  void add_row(std::span<const std::uint8_t> values, bool white_is_255);

  [[nodiscard]] int height() const { return static_cast<int>(rows_.size()); }
  /// Empty outside the page. The result may point into `scratch`.
  Row row(int y, std::vector<Shade>& scratch) const;
  [[nodiscard]] const Placement& placement() const { return placement_; }
  /// Encloses every mark dark enough to print.
  [[nodiscard]] Box marked() const;

  /// Makes paper of every pixel whose middle lies in the box.
  void erase(const Box& box);
  /// Scales about the paper's top left corner, then moves by so many inches.
  void transform(double scale, double right, double down);

 private:
  /// A long row of pure black and white, as text mostly is, is held as a bit to a pixel.
  struct StoredRow {
    int left = 0;
    int length = 0;
    std::vector<std::uint8_t> bytes;
  };

  static StoredRow store(std::span<const std::uint8_t> values, std::uint8_t white);

  Placement placement_;
  int merge_across_;
  int merge_down_;
  std::vector<StoredRow> rows_;
  /// The source rows that make up the last row so far.
  std::vector<unsigned> sums_;
  int merged_ = 0;
};

/// Whether there is nothing but paper and solid ink.
bool is_bilevel(std::span<const Shade> shades);

/// Shades up to this are paper: scanner haze and compression noise would otherwise cost passes of the head.
constexpr Shade haze = 5;

}  // namespace centronics
