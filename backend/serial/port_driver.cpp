#include "backend/serial/port_driver.h"

#include <fmt/format.h>

namespace centronics {

namespace fs = std::filesystem;

PortDriver port_driver(const std::string& device, const fs::path& root) {
  std::error_code missing;
  const fs::path name = fs::canonical(device, missing).filename();
  fs::path folder = fs::canonical(root / "sys/class/tty" / name / "device", missing);
  // From Linux 6.5 on, a port and a controller stand between a UART and its tty.
  constexpr int levels_to_the_hardware = 3;
  PortDriver found = PortDriver::unknown;
  for (int level = 0; level < levels_to_the_hardware && !folder.empty();
       ++level, folder = folder.parent_path()) {
    const std::string driver = fs::read_symlink(folder / "driver", missing).filename();
    if (driver.starts_with("ch341")) return PortDriver::ch341;
    if (driver == "cdc_acm") return PortDriver::cdc_acm;
    if (driver == "bcm2835-aux-uart") return PortDriver::mini_uart;
    if (!driver.empty()) found = PortDriver::other;
  }
  return found;
}

void check_busy_line(PortDriver driver, Flow flow, const std::string& device) {
  if (driver == PortDriver::cdc_acm && flow == Flow::cts) {
    throw PortError(
        PortError::Kind::needs_attention,
        fmt::format("The adapter {} cannot report CTS, so it would not see the printer's busy line. "
                    "Wire that line to DSR or DCD and use flow=dsr or flow=dcd, or use an adapter "
                    "that appears as ttyUSB.",
                    device));
  }
  if (driver == PortDriver::mini_uart && (flow == Flow::dsr || flow == Flow::dcd)) {
    throw PortError(PortError::Kind::needs_attention,
                    fmt::format("The port {} has no DSR or DCD, so it would not see the printer's busy line. "
                                "Wire that line to CTS and use flow=cts, or use a USB adapter.",
                                device));
  }
}

}  // namespace centronics
