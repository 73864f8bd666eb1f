#include "backend/serial/line_format.h"

#include <fmt/format.h>

#include <bit>
#include <cmath>

namespace centronics {
namespace {

constexpr LineFormat plainest;

bool frames_match(const LineFormat& got, const LineFormat& asked) {
  return got.bits == asked.bits && got.parity == asked.parity;
}

/// Every port can send 8 bits without parity, and some do whatever they report.
bool is_better_widened(const LineFormat& wanted, PortDriver driver) {
  if (wanted.bits == plainest.bits) return false;
  // In a shorter frame, a reply of two bytes is read right only if the printer adds a stop bit, which only
  // the 351's manual promises.
  return wanted.frame_bits() >= plainest.frame_bits() || driver == PortDriver::ch341 ||
         driver == PortDriver::unknown;
}

}  // namespace

LineFormat agree_format(const LineFormat& wanted, const FormatSetter& set, PortDriver driver,
                        const std::string& device) {
  const LineFormat wide{.baud = wanted.baud,
                        .stop_bits = wanted.frame_bits() > plainest.frame_bits() ? 2 : 1};
  LineFormat asked = is_better_widened(wanted, driver) ? wide : wanted;
  LineFormat got = set(asked);
  if (!frames_match(got, asked) && asked.bits < wide.bits) {
    asked = wide;
    got = set(asked);
  }
  if (!frames_match(got, asked)) {
    throw PortError(
        PortError::Kind::needs_attention,
        fmt::format(
            "The port {} cannot send {} data bits and {} parity bit. Set the printer and the device URI "
            "to bits=8 and parity=none, or use another adapter.",
            device, wanted.bits, wanted.parity == Parity::none ? "no" : "a"));
  }
  if (driver == PortDriver::ch341) got.stop_bits = 1;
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
