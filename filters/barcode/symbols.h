#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "dither/plane.h"
#include "filters/barcode/area.h"

/// Finds bar and matrix codes, and draws them again on the printer's grid.
namespace centronics::barcode {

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
