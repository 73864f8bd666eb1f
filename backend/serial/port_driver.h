#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

#include "backend/serial/line.h"

namespace centronics {

/// The kernel's drivers of serial ports that report what is not so.
enum class PortDriver : std::uint8_t {
  /// The system does not say.
  unknown,
  other,
  /// CH340 chips before version 0x30 stay at 8 bits, no parity and one stop bit, whatever reads back.
  ch341,
  /// CTS always reads as high.
  cdc_acm,
  /// A Raspberry Pi's. It has no DSR or DCD, which read as low.
  mini_uart,
};

/// By the `sys` folder of `root`. The port is not opened.
PortDriver port_driver(const std::string& device, const std::filesystem::path& root = "/");

/// Throws PortError if the port cannot see the line that `flow` names.
void check_busy_line(PortDriver driver, Flow flow, const std::string& device);

}  // namespace centronics
