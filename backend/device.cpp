#include "backend/device.h"

#include <fmt/format.h>

#include <algorithm>

#include "backend/owning_link.h"
#include "backend/parallel/open.h"
#include "backend/port_file.h"
#include "backend/serial/link.h"
#include "backend/serial/tty_line.h"

namespace centronics {

std::unique_ptr<Link> open_link(const DeviceUri& uri, const Clock& clock) {
  const PortKind kind = identify_port(uri.path);
  if (kind != PortKind::serial && !uri.serial_keys.empty()) {
    throw PortError(PortError::Kind::needs_attention,
                    fmt::format("{} is a parallel port. Remove {}= from the device URI.", uri.path,
                                uri.serial_keys.front()));
  }
#ifdef __linux__
  if (kind != PortKind::serial) {
    const auto make = kind == PortKind::lp      ? make_lp_link
                      : kind == PortKind::usblp ? make_usblp_link
                                                : make_ppdev_link;
    return make(PortFile(uri.path, kind).release(), uri.path, *uri.model, clock);
  }
#endif
  if (uri.model->serial.buffer == 0 && std::ranges::count(uri.serial_keys, "flow") == 0) {
    throw PortError(
        PortError::Kind::needs_attention,
        fmt::format("{} is a serial port, and the {} has no serial interface. If a converter stands between "
                    "them, give its handshake with flow= in the device URI.",
                    uri.path, uri.model->name));
  }
  auto line =
      std::make_unique<TtyLine>(PortFile(uri.path, kind), uri.serial, port_driver(uri.path), uri.path);
  return link_owning<SerialLink>(std::move(line), clock, uri.serial, uri.path);
}

PrinterStatus ask_status(DeviceUri uri, const std::function<bool()>& give_up) {
  if (uri.serial.status == StatusUse::required) uri.serial.status = StatusUse::if_answered;
  const SystemClock clock;
  const auto link = open_link(uri, clock);
  while (!link->drain(Boundary::line_end) && !link->status().known && !give_up()) {
  }
  return link->status();
}

}  // namespace centronics
