#pragma once

#include <string_view>

namespace centronics::emulator {

/// 351 manual, table 10-1; 353 specification, 3.4.2.4 and 3.4.2.5; Sprinter manual, "Character printing".
namespace code {
inline constexpr char stx = 0x02;
inline constexpr char etx = 0x03;
inline constexpr char enq = 0x05;
inline constexpr char so = 0x0E;
inline constexpr char si = 0x0F;
inline constexpr char dle = 0x10;
inline constexpr char dc1 = 0x11;
inline constexpr char dc2 = 0x12;
inline constexpr char dc3 = 0x13;
inline constexpr char esc = 0x1B;
inline constexpr char start_load = 0x1D;
inline constexpr char stop_load = 0x1E;
inline constexpr char vfu_command = 0x1F;
inline constexpr char del = 0x7F;
}  // namespace code

/// The printers take 7-bit ASCII (351 manual, 9.1).
constexpr char seven_bits(char byte) { return static_cast<char>(byte & 0x7F); }
inline constexpr std::string_view eighth_bit_rule = "a byte is above 0x7F";

}  // namespace centronics::emulator
