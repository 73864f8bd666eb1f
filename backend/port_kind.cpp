#include "backend/port_kind.h"

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <iterator>

#ifdef __linux__
#include <sys/sysmacros.h>
#endif

namespace centronics {

namespace fs = std::filesystem;

bool is_console(const std::string& name, const fs::path& root) {
  std::ifstream active(root / "sys/class/tty/console/active");
  const std::istream_iterator<std::string> end;
  return std::find(std::istream_iterator<std::string>(active), end, name) != end;
}

#ifdef __linux__

namespace {

/// Major device numbers, from the kernel's admin-guide/devices.txt.
enum Driver : std::uint8_t {
  tty = 4,
  tty_alias = 5,
  lp = 6,
  ppdev = 99,
  first_pty = 136,
  last_pty = 143,
  usb_modem = 166,
  usb = 180,
  usb_serial = 188,
  bluetooth = 216
};
/// Minor numbers: USB printers come first, and so do the screens among the terminals.
constexpr unsigned usb_printer_units = 16;
constexpr unsigned screen_units = 64;

}  // namespace

std::optional<PortKind> port_kind(dev_t device, const fs::path& root) {
  const unsigned driver = major(device);
  const unsigned unit = minor(device);
  const fs::path entry = root / "sys/dev/char" / (std::to_string(driver) + ":" + std::to_string(unit));
  std::error_code ignored;
  const std::string name = fs::read_symlink(entry, ignored).filename();

  if (driver == Driver::lp) return PortKind::lp;
  if (driver == Driver::ppdev) return PortKind::ppdev;
  // Other USB drivers share this number, and most kernels deal out its units as they come.
  if (driver == Driver::usb && (name.empty() ? unit < usb_printer_units : name.starts_with("lp")))
    return PortKind::usblp;

  const bool screen_or_alias = (driver == Driver::tty && unit < screen_units) || driver == Driver::tty_alias;
  if (screen_or_alias || is_console(name, root)) return std::nullopt;
  const bool pseudo_terminal = driver >= Driver::first_pty && driver <= Driver::last_pty;
  const bool uart_usb_or_bluetooth = driver == Driver::tty || driver == Driver::usb_modem ||
                                     driver == Driver::usb_serial || driver == Driver::bluetooth;
  const bool tty_with_hardware = fs::read_symlink(entry / "subsystem", ignored).filename() == "tty" &&
                                 fs::exists(entry / "device", ignored);
  if (pseudo_terminal || uart_usb_or_bluetooth || tty_with_hardware) return PortKind::serial;
  return std::nullopt;
}

#endif

std::optional<PortKind> port_kind_by_name(std::string_view path) {
  const bool is_tty =
      path.starts_with("/dev/cu.") || path.starts_with("/dev/tty.") || path.starts_with("/dev/ttys");
  if (!is_tty || std::ranges::count(path, '/') != 2 || path.ends_with("console")) return std::nullopt;
  return PortKind::serial;
}

}  // namespace centronics
