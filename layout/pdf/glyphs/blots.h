#pragma once

#include <vector>

#include "layout/pdf/drawn_page.h"

namespace centronics::pdf {

/// A connected patch of the ink that text adds to a page, with no step in its shade: a letter, the dot of an
/// i, or several letters that touch.
struct Blot {
  /// From the top down.
  std::vector<PixelRun> runs;
  /// Of its first pixel.
  std::uint8_t shade = 0;
  /// In pixels.
  int left = 0;
  int right = 0;
  int area = 0;
};

/// All the blots of a page.
class Blots {
 public:
  struct Run : PixelRun {
    /// An index into all().
    int blot = 0;
  };

  explicit Blots(const DrawnPage& page);

  [[nodiscard]] const std::vector<Blot>& all() const { return blots_; }
  /// The runs of a row that reach between two pixel edges.
  [[nodiscard]] std::span<const Run> within(int y, int left, int right) const;

 private:
  void scan_row(const DrawnPage& page, int y);
  int root_of(int run);

  std::vector<Run> runs_;
  /// For each row its first run, and then the end of the last.
  std::vector<std::size_t> row_starts_{0};
  std::vector<Blot> blots_;
};

}  // namespace centronics::pdf
