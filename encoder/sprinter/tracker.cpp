#include "encoder/sprinter/tracker.h"

#include <cmath>
#include <utility>

#include "encoder/codes.h"
#include "encoder/sprinter/codes.h"

namespace centronics {

Boundary SprinterTracker::follow(char byte) {
  if (plotted_) {
    if (++*plotted_ % sprinter::row_bytes == 0) ++rows_;
    return Boundary::inside_sequence;
  }
  byte = code::seven_bits(byte);
  const char line_end = std::exchange(line_end_, 0);
  if (const char command = std::exchange(command_, 0)) {
    if (command == code::vertical_tab) rows_ += static_cast<long>(sprinter::line_rows) * byte;
    if (command == code::set_speed) slowed_ = byte != sprinter::power_up_speed;
    return Boundary::line_end;
  }
  switch (byte) {
    case code::vertical_tab:
    case code::set_speed:
    case code::set_page_length: command_ = byte; return Boundary::inside_sequence;
    case sprinter::start_graphics:
      plotted_ = 0;
      rows_ += sprinter::starting_rows;
      holds_text_ = false;
      return Boundary::inside_sequence;
    case code::form_feed:
      rows_ += static_cast<long>(sprinter::line_rows) * sprinter::tear_off_lines;
      return Boundary::line_end;
    case code::carriage_return:
    case code::line_feed:
    case code::flush_right:
      if (line_end == 0 || line_end == byte) {
        rows_ += sprinter::line_rows;
        line_end_ = byte;
      }
      holds_text_ = false;
      return Boundary::line_end;
    default: holds_text_ = holds_text_ || byte >= ' '; return Boundary::between_sequences;
  }
}

std::string SprinterTracker::closing() {
  SprinterTracker printer = *this;
  std::string bytes;
  if (command_ != 0)
    bytes += command_ == code::set_speed      ? sprinter::power_up_speed
             : command_ == code::vertical_tab ? '\1'
                                              : '\0';
  if (holds_text_) bytes += code::carriage_return;
  for (const char byte : bytes) printer.follow(byte);
  if (settings_.eject) {
    const double form = form_length_ * settings_.model->grid.down / sprinter::line_rows;
    const double lines = static_cast<double>(printer.rows_) / sprinter::line_rows;
    const auto to_next_form =
        static_cast<int>(std::lround(std::ceil((lines - top_of_form_tolerance) / form) * form - lines));
    bytes += sprinter::feed(settings_.roll ? sprinter::tear_off_lines : to_next_form);
  }
  if (printer.slowed_) bytes += {code::set_speed, sprinter::power_up_speed};
  return bytes;
}

}  // namespace centronics
