#pragma once

#include <algorithm>
#include <string>

#include "encoder/codes.h"

namespace centronics::sprinter {

constexpr int rows_per_inch = 72;
constexpr int line_rows = 10;
constexpr char power_up_speed = 4;
/// As far as its own FF goes on a roll, which brings the last line past the tearing edge.
constexpr int tear_off_lines = 8;

/// LF would be absorbed after a CR, and what FF does depends on a switch. A count of 7 is avoided because, if
/// its VT were ever lost, it would start graphics.
inline std::string feed(int lines) {
  std::string bytes;
  while (lines > 0) {
    const int count = lines == 7 ? 6 : std::min(lines, 126);
    bytes += {code::vertical_tab, static_cast<char>(count)};
    lines -= count;
  }
  return bytes;
}

}  // namespace centronics::sprinter
