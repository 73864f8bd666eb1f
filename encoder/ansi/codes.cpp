#include "encoder/ansi/codes.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "encoder/codes.h"

namespace centronics::ansi {

std::string escaped(char kind) { return {code::escape, kind}; }

std::string sequence(const std::vector<int>& numbers, Command command) {
  std::string bytes(1, code::escape);
  char separator = escape::parameters;
  for (const int number : numbers) {
    bytes += std::exchange(separator, ';');
    bytes += std::to_string(number);
  }
  return bytes + static_cast<char>(command);
}

std::string select_pitch(Ticks pitch) {
  // In the order of their parameters, from 1 (353 specification, 3.4.3.2).
  constexpr std::array widths{660, 550, 500, 400, 1320, 1100, 1000, 800, 440, 880};
  const auto* found = std::ranges::find(widths, pitch.count);
  if (found == widths.end()) throw std::logic_error("The printer has no such pitch.");
  return sequence({static_cast<int>(found - widths.begin()) + 1}, Command::pitch);
}

std::string select_spacing(Steps spacing) {
  const auto* found = std::find(line_spacings.begin() + 1, line_spacings.end(), spacing);
  if (found == line_spacings.end()) throw std::logic_error("The printer has no such line spacing.");
  return sequence({static_cast<int>(found - line_spacings.begin())}, Command::line_spacing);
}

std::string select_country(Country country) {
  return escaped(escape::national_set) + static_cast<char>(country);
}

/// 351 manual, 10.3 and B.3; 353 specification, 3.4.3.14.
std::string designate(Face face, bool expanded, bool both_ways) {
  const auto set = [](const char* name) { return escaped(escape::alternate_set) + name; };
  switch (face) {
    case Face::multipass: return set(both_ways ? "1" : "2");
    case Face::proportional: return set(expanded ? "4" : "3");
    case Face::proportional_multipass:
      return set(expanded ? (both_ways ? "7" : "8") : (both_ways ? "5" : "6"));
    case Face::downloaded: return set(" @");
    case Face::standard: break;
  }
  return {};
}

std::string invoke_alternate_set(bool in_703_mode) {
  // In 703 mode SO would elongate the line (353 specification, 3.4.2.1).
  return in_703_mode ? escaped(escape::shift_out) : std::string(1, code::shift_out);
}

std::string invoke_primary_set(bool has_703_mode) {
  // In 703 mode only ESC 4 does this (353 specification, 3.4.2.3). Sending both serves either mode.
  return code::shift_in + (has_703_mode ? escaped(escape::shift_in) : "");
}

}  // namespace centronics::ansi
