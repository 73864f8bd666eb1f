#include "encoder/model_703/tracker.h"

#include "encoder/codes.h"

namespace centronics {

Tracker703::Tracker703(const PrintSettings& settings, double form_length)
    : settings_(settings), paper_(Steps::from_inches(form_length), settings.switched_spacing) {
  for (int line = 1; line < most_form_lines; line += vertical_tab_spacing) tabs_.insert(line);
}

Boundary Tracker703::follow(char byte) {
  byte = code::seven_bits(byte);
  if (format_unit_.follow(byte, paper_, tabs_))
    return format_unit_.inside() ? Boundary::inside_sequence : Boundary::line_end;
  if (byte == code::shift_out) capacity_ = line_capacity_703 / 2;
  if (byte >= ' ') ++held_;
  if (byte == code::line_feed) {
    paper_.line_feed();
  } else if (byte == code::vertical_tab) {
    paper_.tab(tabs_);
  } else if (byte == code::form_feed) {
    paper_.form_feed();
  } else if (held_ > 0 && (byte == code::carriage_return || held_ >= capacity_)) {
    paper_.mark();
    if (settings_.auto_line_feed) paper_.line_feed();
    held_ = 0;
    capacity_ = line_capacity_703;
  } else {
    // Only a printed line ends elongation, so a job must not stop straight after SO.
    return byte == code::shift_out ? Boundary::inside_sequence : Boundary::between_sequences;
  }
  return Boundary::line_end;
}

std::string Tracker703::closing() {
  std::string bytes = format_unit_.completion(paper_.form() / paper_.spacing);
  if (held_ > 0 || !settings_.auto_line_feed) bytes += code::carriage_return;
  Tracker703 printer = *this;
  for (const char byte : bytes) printer.follow(byte);
  const int lines = settings_.eject                   ? printer.paper_.to_next_form().rounded(paper_.spacing)
                    : printer.paper_.line_is_marked() ? 1
                                                      : 0;
  return bytes.append(lines, code::line_feed);
}

}  // namespace centronics
