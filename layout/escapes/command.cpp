#include "layout/escapes/command.h"

#include <fmt/format.h>

#include <array>

namespace centronics::escapes {
namespace {

std::string name_of(int byte) {
  switch (byte) {
    case ascii::esc: return "ESC";
    case ascii::fs: return "FS";
    case ascii::gs: return "GS";
    case ascii::dle: return "DLE";
    case ' ': return "SP";
    default:
      return byte > ' ' && byte < ascii::del ? std::string(1, static_cast<char>(byte))
                                             : fmt::format("{:02X}h", byte);
  }
}

}  // namespace

std::string Command::name() const {
  if (kind == Kind::control) return name_of(prefix);
  return name_of(prefix) + ' ' + name_of(code) + (function != 0 ? ' ' + name_of(function) : "");
}

BitImageMode bit_image_mode(int number) {
  constexpr std::array eight_pins{60, 120, 120, 240, 80, 72, 90, 144};
  if (number < std::ssize(eight_pins)) return {eight_pins[number], 8};
  switch (number) {
    case 32: return {60, 24};
    case 33: return {120, 24};
    case 38: return {90, 24};
    case 39: return {180, 24};
    case 40: return {360, 24};
    case 64: return {60, 48};
    case 65: return {120, 48};
    case 70: return {90, 48};
    case 71: return {180, 48};
    case 72:
    case 73: return {360, 48};
    default: return {0, number < 32 ? 8 : number < 64 ? 24 : 48};
  }
}

}  // namespace centronics::escapes
