#include "emulator/ansi/form.h"

#include <cstdlib>

namespace centronics::emulator::ansi {
namespace {

/// A graphics feed, a subscript and a superscript, at any line spacing (351 manual, table A-2).
constexpr int half_line = 10;

}  // namespace

Form::Form(const Dialect& dialect, Mechanism& mechanism, RuleLog& log)
    : dialect_(dialect), mechanism_(mechanism), log_(log), tabs_(log, dialect.factory, factory_lines) {}

void Form::set_length(int lines) {
  length_ = lines;
  line_ = 1;
  half_fed_ = false;
  vfu_ = {};
  clear_margins();
}

bool Form::set_margins(int top, int bottom) {
  if (top == 0) top = top_;
  if (bottom == 0) bottom = bottom_;
  if (top > bottom || bottom > length_ || (top == bottom && !dialect_.margins_may_meet)) return false;
  top_ = top;
  bottom_ = bottom;
  return true;
}

void Form::clear_margins() {
  top_ = 1;
  bottom_ = length_;
}

void Form::load_vfu(const Vfu& vfu) {
  set_length(vfu.length());
  vfu_ = vfu;
  tabs_.clear_all();
  for (const int stop : vfu.tab_stops()) tabs_.set(stop);
}

void Form::line_feed() {
  enter_margins();
  if (line_ == bottom_ && (top_ > 1 || bottom_ < length_)) {
    form_feed();
    return;
  }
  move(steps_per_line_, Feed::by_line);
  line_ = line_ % length_ + 1;
}

void Form::graphics_feed() {
  // The printer counts two of these as one line, which is true only at 6 lpi.
  if (steps_per_line_ != 2 * half_line) log_.broke("graphics are fed at a line spacing other than 6 lpi");
  move(half_line, Feed::by_line);
  if (half_fed_) line_ = line_ % length_ + 1;
  half_fed_ = !half_fed_;
}

void Form::form_feed() {
  if (!skip_to_channel(Vfu::top_of_form)) slew_to(length_ + 1);
  // A 353 waits for the next line before it moves to the top margin (353 specification, 3.4.1.6).
  if (dialect_.factory != Factory::like_353) enter_margins();
}

void Form::vertical_tab() {
  if (skip_to_channel(Vfu::vertical_tab)) return;
  const auto stop = tabs_.after(line_);
  if (stop && *stop <= bottom_) {
    slew_to(*stop);
  } else {
    form_feed();
  }
}

void Form::reverse_feed(int lines) {
  if (lines >= line_) {
    log_.broke("a reverse feed passes the top of the sheet");
    lines = line_ - 1;
  }
  move(-lines * steps_per_line_, Feed::by_line);
  line_ -= lines;
}

bool Form::skip_to_channel(int channel) {
  const auto stop = vfu_.stop_after(line_, channel);
  if (stop) slew_to(*stop);
  return stop.has_value();
}

void Form::shift_script(int direction) {
  if (std::abs(script_ + direction) > 1) return;
  script_ += direction;
  mechanism_.feed(direction * half_line, Feed::by_line);
}

void Form::enter_margins() {
  if (outside_margins()) slew_to(line_ < top_ ? top_ : length_ + top_);
}

void Form::move(int steps, Feed how) {
  // Any paper motion ends a subscript or superscript (353 specification, 3.4.3.10).
  mechanism_.feed(steps - script_ * half_line, how);
  script_ = 0;
}

void Form::slew_to(int line) {
  move((line - line_) * steps_per_line_ - (half_fed_ ? half_line : 0), Feed::slew);
  half_fed_ = false;
  line_ = (line - 1) % length_ + 1;
}

}  // namespace centronics::emulator::ansi
