#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "dither/plane.h"

/// Finds bar and matrix codes, and draws them again on the printer's grid.
namespace centronics::barcode {

/// Cells of a plane, up to but not including `right` and `bottom`.
struct Area {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  [[nodiscard]] int width() const { return right - left; }
  [[nodiscard]] int height() const { return bottom - top; }
  [[nodiscard]] Area transposed() const { return {top, left, bottom, right}; }
  [[nodiscard]] Area grown(int across, int down) const {
    return {left - across, top - down, right + across, bottom + down};
  }
  [[nodiscard]] bool meets(const Area& other) const {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }
};

enum class Shape : std::uint8_t {
  /// Bars and spaces of whole modules, as in Code 128 and EAN.
  bars,
  /// Narrow and wide ones, as in Code 39.
  two_widths,
  matrix,
};

struct Symbol {
  /// Its symbology and its bytes.
  std::string content;
  Shape shape = Shape::bars;
  /// In modules: the paper that must be blank beside it.
  int quiet_zone = 0;
  /// Roughly. Of bars, it is only as tall as the part that was scanned.
  Area area;
  /// Its bars lie level.
  bool is_turned = false;
  bool is_askew = false;
};

/// False in a build without zxing-cpp, where no symbol is ever found.
bool can_read_symbols();

/// Any one that the library can read. It is not proof against every picture, so call it only in a child
/// process.
std::optional<Symbol> read_symbol(const Plane& shades);

}  // namespace centronics::barcode
