#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "tests/emulator/jobs.h"

namespace centronics::emulator::test {

inline const Setup the_350{.model = "350"};

/// Addresses in C-RAM, and their bytes.
using Arguments = std::initializer_list<std::pair<std::size_t, unsigned>>;

inline std::string frame(Arguments arguments, std::string_view data = {}) {
  const auto two_bytes = [](std::size_t number) {
    return std::string{static_cast<char>(number), static_cast<char>(number >> 8)};
  };
  std::string image(0x20, '\0');
  for (const auto& [address, byte] : arguments) image.at(address) = static_cast<char>(byte);
  image += data;
  const std::string body = two_bytes(image.size()) + image;
  // Long division by the polynomial, a bit at a time.
  unsigned remainder = 0;
  for (const unsigned char byte : body + two_bytes(0)) {
    for (int bit = 7; bit >= 0; --bit) {
      remainder = remainder << 1 | (byte >> bit & 1U);
      if (remainder > 0xFFFF) remainder ^= 0x11021;
    }
  }
  return '\x02' + body + two_bytes(remainder);
}

inline std::string pins(unsigned mode, std::string_view columns) {
  return frame({{0x09, 0x10}, {0x0F, 0x08}, {0x11, mode}}, columns);
}

/// The data of a font load that has `bytes` at `address`.
inline std::string font_data(std::size_t address, std::string_view bytes) {
  return std::string(address - 0x20, '\0').append(bytes);
}

/// Loads a font whose only character is "A", at 0x208 (5.4.1).
inline std::string font_with_a(std::string_view bytes) {
  return frame({{0x0F, 0x40}}, font_data(0x208, bytes));
}

}  // namespace centronics::emulator::test
