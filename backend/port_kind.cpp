#include "backend/port_kind.h"

#include <algorithm>
#include <fstream>
#include <iterator>

#ifdef __linux__
#include <sys/sysmacros.h>
#else
#include <sys/stat.h>

#include <cstdlib>
#endif

namespace centronics {

namespace fs = std::filesystem;

bool is_console(const std::string& name, const fs::path& root) {
  std::ifstream active(root / "sys/class/tty/console/active");
  const std::istream_iterator<std::string> end;
  return std::find(std::istream_iterator<std::string>(active), end, name) != end;
}

#ifdef __linux__

/// The numbers are those of the kernel's admin-guide/devices.txt.
std::optional<PortKind> port_kind(dev_t device, const fs::path& root) {
  const unsigned driver = major(device);
  const unsigned unit = minor(device);
  const fs::path entry = root / "sys/dev/char" / (std::to_string(driver) + ":" + std::to_string(unit));
  std::error_code ignored;
  const std::string name = fs::read_symlink(entry, ignored).filename();

  if (driver == 6) return PortKind::lp;
  if (driver == 99) return PortKind::ppdev;
  // Other USB drivers share this number, and most kernels deal out its units as they come.
  if (driver == 180 && (name.empty() ? unit < 16 : name.starts_with("lp"))) return PortKind::usblp;

  const bool screen_or_alias = (driver == 4 && unit < 64) || driver == 5;
  if (screen_or_alias || is_console(name, root)) return std::nullopt;
  const bool pseudo_terminal = driver >= 136 && driver <= 143;
  const bool uart_usb_or_bluetooth = driver == 4 || driver == 166 || driver == 188 || driver == 216;
  const bool tty_with_hardware = fs::read_symlink(entry / "subsystem", ignored).filename() == "tty" &&
                                 fs::exists(entry / "device", ignored);
  if (pseudo_terminal || uart_usb_or_bluetooth || tty_with_hardware) return PortKind::serial;
  return std::nullopt;
}

#else

std::optional<PortKind> port_kind(dev_t device, const fs::path& /*root*/) {
  const char* found = devname(device, S_IFCHR);
  const std::string name = found == nullptr ? "" : found;
  if (name.ends_with("console")) return std::nullopt;
  if (name.starts_with("cu.") || name.starts_with("tty.") || name.starts_with("ttys"))
    return PortKind::serial;
  return std::nullopt;
}

#endif

}  // namespace centronics
