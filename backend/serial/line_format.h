#pragma once

#include <functional>
#include <string>

#include "backend/serial/line.h"
#include "backend/serial/port_driver.h"

namespace centronics {

/// How bytes look on a serial wire.
struct LineFormat {
  double baud = 9600;
  int bits = 8;
  Parity parity = Parity::none;
  int stop_bits = 1;

  [[nodiscard]] int frame_bits() const { return 1 + bits + (parity == Parity::none ? 0 : 1) + stop_bits; }
};

/// Asks a port for a format, and returns the one that it then has.
using FormatSetter = std::function<LineFormat(const LineFormat&)>;

/// Sets the wanted format, or 8 bits without parity if widen() can make those look the same. Returns what the
/// port is sure to send, which may lack a stop bit. Throws PortError.
LineFormat agree_format(const LineFormat& wanted, const FormatSetter& set, PortDriver driver,
                        const std::string& device);

/// The 8 bits that a printer set to the shorter format reads as this byte, its parity and stop bits.
char widen(char byte, const LineFormat& wanted);

}  // namespace centronics
