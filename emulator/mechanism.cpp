#include "emulator/mechanism.h"

#include <bit>
#include <cmath>

namespace centronics::emulator {
namespace {

// Inches a second (351 manual, 9.1).
constexpr double line_feed_speed = 6;
constexpr double slew_speed = 8;
constexpr double seek_speed = 20;
constexpr double seconds_to_turn = 0.075;

}  // namespace

void Mechanism::feed(int steps, Feed how) {
  feed_at(steps, how == Feed::slew ? slew_speed : line_feed_speed);
}

void Mechanism::feed_at(int steps, double speed) {
  steps_ += steps;
  paper_.fed = static_cast<double>(steps_) / steps_per_inch_;
  paper_.seconds += std::abs(steps) / (steps_per_inch_ * speed);
}

void Mechanism::place(double inches) {
  steps_ = std::llround(inches * steps_per_inch_);
  feed(0, Feed::slew);
}

void Mechanism::pass(double left, double right, double speed, Direction direction) {
  log_.infer("A2");
  const bool backwards = direction == Direction::either && std::abs(head_ - right) < std::abs(head_ - left);
  const double seek = std::abs(head_ - (backwards ? right : left));
  paper_.seconds += seek / seek_speed + (right - left) / speed + seconds_to_turn;
  head_ = backwards ? left : right;
  ++paper_.passes;
}

void Mechanism::seek(double x) {
  paper_.seconds += std::abs(head_ - x) / seek_speed;
  head_ = x;
}

void Mechanism::strike(double x, unsigned pins) {
  // Copying millions of dots as the vector doubles would take most of a long job's time.
  if (paper_.dots.capacity() - paper_.dots.size() < static_cast<std::size_t>(std::popcount(pins))) {
    paper_.dots.reserve(4 * paper_.dots.capacity() + 8);
  }
  for (; pins != 0; pins &= pins - 1) {
    paper_.dots.push_back({.x = x, .y = paper_.fed + std::countr_zero(pins) * pin_spacing_});
  }
}

void Mechanism::type(Glyph glyph) {
  glyph.y = paper_.fed;
  paper_.glyphs.push_back(glyph);
}

}  // namespace centronics::emulator
