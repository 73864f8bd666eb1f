#pragma once

#include <boost/crc.hpp>
#include <cstdint>
#include <initializer_list>
#include <ostream>
#include <utility>
#include <vector>

#include "controller/fault.h"

namespace centronics::cram {

inline std::ostream& operator<<(std::ostream& out, Fault fault) { return out << describe(fault); }

}  // namespace centronics::cram

// Addresses and bits are literal, from the specification, so that a slip in cram.h shows.
namespace centronics::test {

using Bytes = std::vector<std::uint8_t>;
using Arguments = std::initializer_list<std::pair<std::size_t, std::uint8_t>>;

inline Bytes operator+(Bytes left, const Bytes& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

inline Bytes with(Bytes image, Arguments arguments) {
  for (const auto& [address, value] : arguments) image.at(address) = value;
  return image;
}

inline Bytes image_of(Arguments arguments, const Bytes& data = {}) {
  return with(Bytes(32), arguments) + data;
}
inline Bytes feed(std::uint8_t steps) { return image_of({{0x07, steps}}); }
inline Bytes text(const Bytes& codes) { return image_of({{0x09, 0x10}}, codes); }
inline Bytes font(const Bytes& from_code_4) { return image_of({{0x0F, 0x40}}, from_code_4); }
inline Bytes pins(std::uint8_t mode, const Bytes& columns) {
  return image_of({{0x09, 0x10}, {0x0F, 0x08}, {0x11, mode}}, columns);
}

/// Frames an image, safe or not.
inline Bytes framed(const Bytes& image) {
  const auto word = [](std::size_t value) {
    return Bytes{static_cast<std::uint8_t>(value), static_cast<std::uint8_t>(value >> 8)};
  };
  const Bytes body = word(image.size()) + image;
  boost::crc_xmodem_t crc;
  crc.process_bytes(body.data(), body.size());
  return Bytes{0x02} + body + word(crc.checksum());
}

}  // namespace centronics::test
