#pragma once

#include <algorithm>
#include <string>

#include "encoder/codes.h"
#include "encoder/model.h"

/// The vertical format unit of the 703 and the 353 (353 specification, 3.4.2.4 and 3.4.2.5).
namespace centronics::vertical_format {

/// A load has two bytes a line, each with bit 6 set. The first of them carries the channels (inference A8).
constexpr int bytes_a_line = 2;
constexpr char no_channel = 0x40;
constexpr char top_channel = 1;
constexpr char tab_channel = 2;
/// As many vertical tabs as a 353 holds.
constexpr int most_tabs = 16;

/// In the byte after code::skip, the low four bits are a count of lines if this bit is set, or else a
/// channel.
constexpr char by_lines = 0x10;
constexpr int largest_number = 0x0F;
/// That byte's upper bits are free, so it is sent as a letter, which no link takes for a control.
constexpr char skip_no_lines = 0x40 | by_lines;

/// Loads a form whose first line is the current one, with the factory's vertical tabs.
inline std::string load(int lines) {
  std::string bytes(1, code::start_of_load);
  for (int line = 0; line < lines; ++line) {
    const bool is_tab = line % vertical_tab_spacing == 0 && line < vertical_tab_spacing * most_tabs;
    bytes += {static_cast<char>(no_channel | (line == 0 ? top_channel : 0) | (is_tab ? tab_channel : 0)),
              no_channel};
  }
  return bytes + code::end_of_load;
}

inline std::string skip(int lines) {
  std::string bytes;
  for (; lines > 0; lines -= largest_number)
    bytes += {code::skip, static_cast<char>(skip_no_lines | std::min(lines, largest_number))};
  return bytes;
}

}  // namespace centronics::vertical_format
