#include "backend/port_rivals.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <optional>
#include <string_view>

namespace centronics {
namespace {

namespace fs = std::filesystem;

/// A service that takes serial adapters for its own kind of device.
struct Rival {
  std::string_view name;
  /// It drives the USB device itself, so that the port disappears.
  bool removes_port;
  std::string_view remedy;
};

constexpr std::array<Rival, 2> rivals{{
    {"brltty", true,
     "If nobody here uses a braille display, remove the package brltty, and plug the adapter in again."},
    {"ModemManager", false,
     "It sends modem commands, which print. If this computer has no modem, run: sudo systemctl disable --now "
     "ModemManager"},
}};

/// An empty `port` stands for any USB device. Nothing if we may not see the process's files.
std::optional<bool> holds(const fs::path& process, const fs::path& port) {
  std::error_code error;
  fs::directory_iterator file(process / "fd", error);
  if (error) return std::nullopt;
  for (; !error && file != fs::directory_iterator(); file.increment(error)) {
    std::error_code closed;
    const fs::path target = fs::read_symlink(file->path(), closed);
    if (port.empty() ? target.string().starts_with("/dev/bus/usb/") : target == port) return true;
  }
  return false;
}

}  // namespace

std::string rival_for(const fs::path& device, const fs::path& root) {
  std::error_code error;
  const fs::path port = fs::canonical(device, error);
  std::string suspicion;
  for (fs::directory_iterator process(root / "proc", error), end; !error && process != end;
       process.increment(error)) {
    std::string name;
    std::ifstream(process->path() / "comm") >> name;
    const auto* rival = std::ranges::find(rivals, name, &Rival::name);
    if (rival == rivals.end() || (port.empty() && !rival->removes_port)) continue;
    const std::optional<bool> has_it = holds(process->path(), port);
    if (!has_it) {
      suspicion = fmt::format("{} is running, and may have taken it. {}", name, rival->remedy);
    } else if (*has_it) {
      return fmt::format("{} has taken {}. {}", name, port.empty() ? "a USB device" : "it", rival->remedy);
    }
  }
  return suspicion;
}

}  // namespace centronics
