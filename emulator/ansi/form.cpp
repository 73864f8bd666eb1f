#include "emulator/ansi/form.h"

#include <cmath>
#include <cstdlib>

namespace centronics::emulator::ansi {
namespace {

/// A graphics feed, a subscript and a superscript, at any line spacing (351 manual, table A-2).
constexpr int half_line = 10;
/// The other reading of a subscript.
constexpr int third_of_a_line = 7;

}  // namespace

Form::Form(const Dialect& dialect, const Setup& setup, Mechanism& mechanism, RuleLog& log)
    : dialect_(dialect),
      mechanism_(mechanism),
      log_(log),
      tabs_(log, dialect.factory, factory_lines),
      cut_sheets_(setup.cut_sheets),
      sheet_length_(setup.sheet_length) {}

void Form::set_length(int lines) {
  length_ = lines;
  if (!sheet_length_) sheet_length_ = inches();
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
  count_to(line_ + 1);
}

void Form::graphics_feed() {
  // The printer counts two of these as one line, which is true only at 6 lpi.
  if (steps_per_line_ != 2 * half_line) log_.broke("graphics are fed at a line spacing other than 6 lpi");
  move(half_line, Feed::by_line);
  if (log_.meets_other("A13") || half_fed_) count_to(line_ + 1);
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
  log_.infer("A16");
  mechanism_.feed(direction * script_steps(), Feed::by_line);
}

void Form::enter_margins() {
  if (outside_margins()) slew_to(line_ < top_ ? top_ : length_ + top_);
}

void Form::move(int steps, Feed how) {
  // Any paper motion ends a subscript or superscript (353 specification, 3.4.3.10).
  mechanism_.feed(steps - script_ * script_steps(), how);
  script_ = 0;
}

void Form::slew_to(int line) {
  move((line - line_) * steps_per_line_ - (half_fed_ && !log_.is_other("A13") ? half_line : 0), Feed::slew);
  half_fed_ = false;
  count_to(line);
}

void Form::count_to(int line) {
  line_ = (line - 1) % length_ + 1;
  if (!cut_sheets_ || line <= length_) return;
  // It goes in bottom edge first (351 manual, 2.4), so a length that is too great takes it too far.
  constexpr double lines_an_inch = 6;
  const double sheet = sheet_length_.value_or(inches());
  const double too_far =
      log_.meets_other("A26") ? 0 : inches() - std::round(sheet * lines_an_inch) / lines_an_inch;
  mechanism_.place(++sheets_ejected_ * sheet - too_far);
  mechanism_.await_sheet();
  line_ = 1;
}

int Form::script_steps() const { return log_.is_other("A16") ? third_of_a_line : half_line; }

}  // namespace centronics::emulator::ansi
