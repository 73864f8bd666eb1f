#include "encoder/sprinter/plotter.h"

#include <utility>

namespace centronics::sprinter {

void Plotter::begin(int speed) {
  if (!in_block_) {
    const int lines = std::max(0, owed_ - starting_rows) / line_rows;
    out_ += feed(lines) + change_speed(speed) + start_graphics;
    meter_.add_blank(lines * line_rows + starting_rows);
    owed_ -= lines * line_rows + starting_rows;
    in_block_ = true;
  } else if (speed != speed_ || owed_ >= burst_rows + stopping_rows_ + starting_rows) {
    // A new block keeps a late byte from spoiling more than one picture. Where there is no room for one, the
    // old block goes on.
    blank(owed_ - stopping_rows_ - starting_rows);
    pause_before(change_speed(speed) + start_graphics, starting_rows);
    owed_ -= stopping_rows_ + starting_rows;
  }
  blank(owed_);
}

void Plotter::plot(const Bitmap& dots, int y) {
  const std::string row = packer_.pack(dots, y, meter_.room(speed_));
  meter_.add(count_dots(row));
  out_ += row;
}

void Plotter::run_out() {
  if (in_block_) blank(owed_ - stopping_rows_);
}

void Plotter::leave(int speed) {
  run_out();
  if (!std::exchange(in_block_, false)) return;
  pause_before(change_speed(speed), 1);
  owed_ -= stopping_rows_;
}

/// Blank rows take no longer than VT does, and keep count of the paper, which stopping does not.
void Plotter::blank(int rows) {
  if (rows <= 0) return;
  out_.append(rows * row_bytes, '\0');
  meter_.add_blank(rows);
  owed_ -= rows;
}

/// Over a link that cannot pause, all this prints as `rows` nearly blank rows, and what follows stays
/// aligned.
void Plotter::pause_before(const std::string& commands, int rows) {
  const int dots = count_dots(pause_mark) + count_dots(commands);
  // The rows before must also keep to the limit of any new speed.
  while (meter_.room(speed_) < dots) blank(1);
  out_ += pause_mark;
  out_.append(rows * row_bytes - pause_mark.size() - commands.size(), '\0');
  out_ += commands;
  meter_.add(dots);
}

/// A lowered speed is set each time: after a late byte, a blank one is a NUL, which resets the printer.
std::string Plotter::change_speed(int speed) {
  if (std::exchange(speed_, speed) == speed && speed == power_up_speed) return {};
  return {code::set_speed, static_cast<char>(speed)};
}

}  // namespace centronics::sprinter
