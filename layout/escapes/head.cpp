#include "layout/escapes/head.h"

#include <algorithm>
#include <utility>

namespace centronics::escapes {

void Head::put(const Mark& mark, Feed spacing) {
  if (is_combining(mark.character)) return losses_.left_out(mark.character);
  // More than any line holds.
  constexpr std::size_t most_waiting = 512;
  if (waiting_.size() == most_waiting) print();
  waiting_.push_back(mark);
  spacing_ = spacing;
}

void Head::delete_last() {
  if (!waiting_.empty()) waiting_.pop_back();
}

/// The spacing may be one for graphics, at which the wrapped text would cover its first part.
void Head::new_line() {
  carriage_return();
  paper_.feed(std::max(spacing_, Feed::from_inches(eight_lpi.inches())));
}

void Head::print() {
  for (const Mark& mark : std::exchange(waiting_, {})) {
    if (x_ + mark.pitch > right_ && x_ > left_ && (wraps_ || right_ != no_margin)) new_line();
    bool fits = setter_.add(mark, x_, paper_.line());
    if (!fits && wraps_) {
      warnings_.emplace(
          "Some lines are too long for this printer on this form, and were wrapped. Use wider paper.");
      if (x_ > left_) new_line();
      fits = setter_.add(mark, x_, paper_.line());
    }
    if (!fits && wraps_) {
      // The margin itself lies off the form.
      left_ = {};
      carriage_return();
      fits = setter_.add(mark, x_, paper_.line());
    }
    if (!fits) losses_.cut_off(mark.character);
    x_ = std::min(x_ + mark.pitch, no_margin);
  }
}

void Head::carriage_return() {
  print();
  x_ = left_;
  setter_.carriage_return();
}

void Head::move_to(Ticks from_margin) {
  print();
  if (from_margin >= Ticks{} && left_ + from_margin <= right_) x_ = left_ + from_margin;
}

void Head::move_by(Ticks distance) {
  print();
  move_to(x_ - left_ + distance);
}

void Head::tab(Ticks pitch) {
  print();
  const Ticks usual = pitch * 8;
  if (!tabs_) return move_to(usual * ((x_ - left_) / usual + 1));
  if (const auto stop = std::ranges::upper_bound(*tabs_, x_ - left_); stop != tabs_->end()) move_to(*stop);
}

void Head::add(BitImage image) {
  print();
  image.x = x_;
  paper_.add(image);
  const std::size_t columns = image.columns.size() / ((image.pins + 7) / 8);
  x_ = std::min(x_ + Ticks::from_inches(static_cast<double>(columns) / image.density), no_margin);
}

void Head::set_left_margin(Ticks x) {
  print();
  if (x >= right_) return;
  if (x_ == left_ || x_ < x) x_ = x;
  left_ = x;
}

void Head::set_right_margin(Ticks x) {
  print();
  if (x > left_) right_ = std::min(x, no_margin);
}

void Head::reset() {
  print();
  right_ = no_margin;
  set_left_margin({});
  tabs_.reset();
}

}  // namespace centronics::escapes
