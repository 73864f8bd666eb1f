#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <fstream>

#include "backend/device.h"
#include "backend/port_kind.h"

namespace centronics {
namespace {

namespace fs = std::filesystem;

/// In the order of their numbers, and none if there is no such folder.
std::vector<std::string> names_in(const fs::path& folder) {
  std::vector<std::string> names;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error))
    names.push_back(entry->path().filename());
  std::ranges::sort(names, {}, [](const std::string& name) { return std::pair(name.size(), name); });
  return names;
}

std::string first_line(const fs::path& file) {
  std::ifstream stream(file);
  std::string line;
  std::getline(stream, line);
  return line;
}

bool is_numbered(std::string_view name, std::string_view stem) {
  return name.starts_with(stem) && name.size() > stem.size() &&
         name.find_first_not_of("0123456789", stem.size()) == std::string_view::npos;
}

std::string uri_for(std::string_view path) {
  std::string uri = "centronics:";
  for (const char c : path) {
    const auto byte = static_cast<unsigned char>(c);
    const bool plain = (byte < 0x80 && std::isalnum(byte) != 0) ||
                       std::string_view("/-_.").find(c) != std::string_view::npos;
    uri += plain ? std::string(1, c) : fmt::format("%{:02X}", byte);
  }
  return uri;
}

/// The maker and product of the USB device that a port is part of, or else `fallback`.
std::string usb_name(const fs::path& entry, const std::string& fallback) {
  std::error_code ignored;
  fs::path folder = fs::canonical(entry / "device", ignored);
  // A port hangs from one of the device's interfaces, or from a child of one. Further up is the hub.
  constexpr int levels_to_the_device = 3;
  for (int level = 0; level < levels_to_the_device && !folder.empty();
       ++level, folder = folder.parent_path()) {
    if (!fs::exists(folder / "idVendor", ignored)) continue;
    const std::string maker = first_line(folder / "manufacturer");
    const std::string product = first_line(folder / "product");
    if (product.empty()) break;
    return maker.empty() ? product : fmt::format("{} {}", maker, product);
  }
  return fallback;
}

/// The numbers of USB adapters change with the order in which they are plugged in.
std::string stable_path(const std::string& name, const fs::path& root) {
  const fs::path folder = root / "dev/serial/by-id";
  for (const std::string& link : names_in(folder)) {
    std::error_code ignored;
    if (fs::read_symlink(folder / link, ignored).filename() == name) return "/dev/serial/by-id/" + link;
  }
  return "/dev/" + name;
}

void add_linux_tty(const std::string& name, const fs::path& root, std::vector<FoundPort>& ports) {
  const fs::path entry = root / "sys/class/tty" / name;
  std::error_code ignored;
  // The kernel makes ttyS nodes whether or not it finds a UART, and gives the empty ones type 0.
  if (!fs::exists(entry / "device", ignored) || first_line(entry / "type") == "0" || is_console(name, root))
    return;
  const bool usb = is_numbered(name, "ttyUSB") || is_numbered(name, "ttyACM");
  ports.push_back({uri_for(stable_path(name, root)),
                   usb ? fmt::format("USB serial adapter ({})", usb_name(entry, name))
                       : fmt::format("Serial port ({})", name),
                   true});
}

bool is_mac_port(std::string_view name) {
  return name.starts_with("cu.") && name != "cu.Bluetooth-Incoming-Port" && name != "cu.debug-console" &&
         name != "cu.wlan-debug";
}

void add_usb_cables(const fs::path& root, std::vector<FoundPort>& ports) {
  for (const std::string& name : names_in(root / "dev/usb")) {
    if (!is_numbered(name, "lp")) continue;
    const fs::path entry = root / "sys/class/usbmisc" / name;
    // A printer that names its command set is younger than any of ours. Some cables make up a maker and
    // model.
    const std::string id = first_line(entry / "device/ieee1284_id");
    if (id.find("CMD:") != std::string::npos || id.find("COMMAND SET:") != std::string::npos) continue;
    ports.push_back(
        {uri_for("/dev/usb/" + name), fmt::format("USB parallel cable ({})", usb_name(entry, name))});
  }
}

}  // namespace

std::vector<FoundPort> find_ports(const fs::path& root) {
  std::vector<FoundPort> ports;
  for (const std::string& name : names_in(root / "dev")) {
    const std::string uri = uri_for("/dev/" + name);
    if (is_numbered(name, "lp")) {
      ports.push_back({uri, fmt::format("Parallel port ({})", name)});
    } else if (is_numbered(name, "parport")) {
      ports.push_back({uri, fmt::format("Parallel port, each byte acknowledged ({})", name)});
    } else if (is_mac_port(name)) {
      ports.push_back({uri, fmt::format("Serial port ({})", name), true});
    } else {
      add_linux_tty(name, root, ports);
    }
  }
  add_usb_cables(root, ports);
  return ports;
}

bool has_unbound_usb_printer(const fs::path& root) {
  const fs::path folder = root / "sys/bus/usb/devices";
  constexpr std::string_view printer_class = "07";
  return std::ranges::any_of(names_in(folder), [&](const std::string& name) {
    std::error_code ignored;
    return first_line(folder / name / "bInterfaceClass") == printer_class &&
           !fs::is_symlink(folder / name / "driver", ignored);
  });
}

}  // namespace centronics
