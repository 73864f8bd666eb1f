#include "backend/serial/line_format.h"

#include <fmt/format.h>

#include <bit>
#include <cmath>

namespace centronics {
namespace {

/// A spare stop bit does no harm.
bool frames_match(const LineFormat& got, const LineFormat& asked) {
  return got.bits == asked.bits && got.parity == asked.parity && got.stop_bits >= asked.stop_bits;
}

}  // namespace

LineFormat agree_format(const LineFormat& wanted, const FormatSetter& set, const std::string& device) {
  LineFormat asked = wanted;
  LineFormat got = set(asked);
  if (!frames_match(got, asked) && wanted.bits < 8) {
    asked = {.baud = wanted.baud, .stop_bits = wanted.stop_bits};
    got = set(asked);
  }
  if (!frames_match(got, asked)) {
    throw PortError(
        PortError::Kind::needs_attention,
        fmt::format(
            "The port {} cannot send {} data bits, {} parity bit and stop={}. Set the printer and the "
            "device URI to bits=8, parity=none and stop=1, or use another adapter.",
            device, wanted.bits, wanted.parity == Parity::none ? "no" : "a", wanted.stop_bits));
  }
  // Drivers report what their divisor gives. The sender's pacing allows for as much.
  constexpr double tolerance = 0.02;
  if (std::abs(got.baud - wanted.baud) > tolerance * wanted.baud) {
    throw PortError(
        PortError::Kind::needs_attention,
        fmt::format("The port {} runs at {:g} baud when asked for {:g}. Set the printer and the device URI "
                    "to another rate, or use another adapter.",
                    device, got.baud, wanted.baud));
  }
  return got;
}

char widen(char byte, const LineFormat& wanted) {
  const unsigned above = 0xFFU << wanted.bits;
  const unsigned data = static_cast<unsigned char>(byte) & ~above;
  const bool odd_ones = std::popcount(data) % 2 != 0;
  const bool parity_is_zero = wanted.parity == (odd_ones ? Parity::odd : Parity::even);
  return static_cast<char>(data | (parity_is_zero ? above << 1 : above));
}

}  // namespace centronics
