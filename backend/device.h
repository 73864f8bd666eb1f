#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "backend/link.h"
#include "backend/serial/line.h"
#include "encoder/model.h"

namespace centronics {

/// A checked `centronics:` URI.
struct DeviceUri {
  std::string path;
  /// From `model=`, or else the queue's.
  const Model* model = &default_model();
  /// The model's defaults, with the URI's keys over them. They matter only if the device is a serial port.
  SerialSettings serial;
  /// The serial keys that the URI gave, such as "baud".
  std::vector<std::string> serial_keys;
};

/// Throws PortError.
DeviceUri parse_uri(std::string_view uri, const Model& queue_model);

class SystemClock final : public Clock {
 public:
  [[nodiscard]] Duration now() const override { return std::chrono::steady_clock::now().time_since_epoch(); }
};

/// Another program has the port.
class PortBusy final : public PortError {
 public:
  explicit PortBusy(const std::string& message) : PortError(Kind::try_again, message) {}
};

/// Opens, locks and sets up the port. The link owns it, and the clock must outlive the link. Throws
/// PortError.
std::unique_ptr<Link> open_link(const DeviceUri& uri, const Clock& clock);

/// Opens the port and listens until the printer's state is known, or cannot be. Only a model that answers a
/// status request is sent one, and nothing else is sent. Throws PortError.
PrinterStatus ask_status(DeviceUri uri, const std::function<bool()>& give_up);

struct FoundPort {
  std::string uri;
  /// Such as "USB serial adapter (FTDI FT232R)".
  std::string description;
  bool serial = false;
};

/// Lists the ports in the `dev` and `sys` folders of `root`, without opening any.
std::vector<FoundPort> find_ports(const std::filesystem::path& root = "/");

/// Whether a USB printer or cable is plugged in that no driver has, so that find_ports() lacks it.
bool has_unbound_usb_printer(const std::filesystem::path& root = "/");

}  // namespace centronics
