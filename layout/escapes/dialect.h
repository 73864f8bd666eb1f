#pragma once

#include <cstdint>

namespace centronics {

/// The printer for which a file with escape codes was written.
enum class Dialect : std::uint8_t {
  /// None: it is plain text.
  none,
  /// ESC/P for nine pins, as on the FX-80.
  epson,
  /// ESC/P and ESC/P2 for 24 pins, whose feeds have other units.
  epson_24,
  /// The Proprinter.
  ibm,
  /// ESC/POS.
  receipt,
};

}  // namespace centronics
