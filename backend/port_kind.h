#pragma once

#include <sys/types.h>

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace centronics {

enum class PortKind : std::uint8_t { serial, lp, usblp, ppdev };

#ifdef __linux__
/// What a character device is, by its number and the `sys` folder of `root`. Nothing if it is no port, or is
/// a console.
std::optional<PortKind> port_kind(dev_t device, const std::filesystem::path& root = "/");
#endif

/// The same for macOS, whose sandbox lets a backend open a device but not list /dev, as devname() would. Only
/// the system makes names there, so they can be trusted.
std::optional<PortKind> port_kind_by_name(std::string_view path);

/// Whether the kernel writes its messages to this tty, such as "ttyS0".
bool is_console(const std::string& name, const std::filesystem::path& root);

}  // namespace centronics
