#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "encoder/codes.h"

namespace centronics::sprinter {

constexpr int line_rows = 10;
/// In lines a second.
constexpr char power_up_speed = 4;
constexpr char slowest_speed = 2;
/// As far as its own FF goes on a roll, which brings the last line past the tearing edge.
constexpr int tear_off_lines = 8;

/// The most lines that one VT is given. It takes 127, but that count would be sent as DEL.
constexpr int longest_feed = 126;

constexpr char start_graphics = 0x07;
constexpr std::size_t row_bytes = 40;
constexpr int byte_dots = 7;
constexpr int row_dots = 280;
/// The blank rows that pass while the mechanism comes up to speed.
constexpr int starting_rows = 2;
/// In a file, where a row would begin, this stands for the pause that ends graphics.
constexpr std::string_view pause_mark = "\x10\x04\x10\x04";

/// The manual's "action codes".
constexpr bool is_command(char byte) {
  return byte == start_graphics || (byte >= code::line_feed && byte <= code::carriage_return) ||
         (byte >= code::set_page_length && byte <= code::set_speed);
}

/// LF would be absorbed after a CR, and what FF does depends on a switch. A count of 7 is avoided because, if
/// its VT were ever lost, it would start graphics.
inline std::string feed(int lines) {
  std::string bytes;
  while (lines > 0) {
    const int count = lines == start_graphics ? lines - 1 : std::min(lines, longest_feed);
    bytes += {code::vertical_tab, static_cast<char>(count)};
    lines -= count;
  }
  return bytes;
}

}  // namespace centronics::sprinter
