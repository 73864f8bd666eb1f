#pragma once

#include <algorithm>
#include <string>

#include "encoder/codes.h"

/// The vertical format unit of the 703 and the 353 (353 specification, 3.4.2.4 and 3.4.2.5).
namespace centronics::vertical_format {

/// Loads a form whose first line is the current one. Channel 1 marks its top, and channel 2 has the factory's
/// vertical tabs, of which a 353 holds 16 (inference A8).
inline std::string load(int lines) {
  std::string bytes(1, code::start_of_load);
  for (int line = 0; line < lines; ++line) {
    bytes += static_cast<char>(0x40 | (line == 0 ? 1 : 0) | (line % 6 == 0 && line < 6 * 16 ? 2 : 0));
    bytes += '\x40';
  }
  return bytes + code::end_of_load;
}

inline std::string skip(int lines) {
  std::string bytes;
  // The command's upper bits are free, so it is sent as a letter, which no link takes for a control.
  for (; lines > 0; lines -= 15) bytes += {code::skip, static_cast<char>(0x50 | std::min(lines, 15))};
  return bytes;
}

}  // namespace centronics::vertical_format
