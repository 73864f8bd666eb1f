#include "encoder/sprinter/encoder.h"

#include <utility>

#include "encoder/codes.h"
#include "encoder/passes.h"
#include "encoder/sprinter/codes.h"

namespace centronics {
namespace {

/// A Page's steps count the Sprinter's lines.
constexpr Steps one_row{six_lpi.count / sprinter::line_rows};

/// The part of the dots that the head reaches.
Bitmap within_reach(const Bitmap& dots) {
  Bitmap part(sprinter::row_dots, dots.height());
  for (int y = 0; y < part.height(); ++y) {
    for (int x = 0; x < part.width(); ++x) part.set(x, y, dots.at(x, y));
  }
  return part;
}

}  // namespace

void SprinterEncoder::print(const Page& page) {
  if (cancelled()) return;
  plotter_.skip(std::exchange(rest_of_form_, 0));
  if (page.runs.empty() && (plotter_.in_block() || page.dots.ink_bottom() > 0)) {
    print_picture(page);
  } else {
    plotter_.leave(usual_speed_);
    LineEncoder::print(page);
  }
}

void SprinterEncoder::print_picture(const Page& page) {
  const int bottom = page.dots.ink_bottom();
  int length = open_form(page, one_row, settings.roll ? Steps{} : one_row * bottom) / one_row;
  // On a roll, a blank line parts one picture from the next.
  if (settings.roll) length = std::max(bottom + sprinter::line_rows, page.used / one_row);
  int row = 0;
  if (bottom > 0) {
    Bitmap dots = within_reach(page.dots);
    const int speed = speed_for(dots);
    dots = sprinter::lighten(std::move(dots), speed);
    while (!page.dots.has_ink(row, row + 1)) ++row;
    plotter_.skip(row);
    plotter_.begin(speed);
    for (; row < bottom && !cancelled(); ++row) {
      plotter_.plot(dots, row);
      if (bytes.size() >= worth_a_write) flush();
    }
  }
  rest_of_form_ = settings.roll && cancelled() ? 0 : length - row;
  flush();
}

int SprinterEncoder::speed_for(const Bitmap& dots) const {
  int speed = usual_speed_;
  while (settings.slow_for_black && speed > sprinter::slowest_speed &&
         !sprinter::keeps_to(dots, sprinter::burst_limit(speed)))
    --speed;
  return speed;
}

void SprinterEncoder::finish() {
  const bool tear_off = started() && settings.roll && settings.eject;
  if (plotter_.in_block()) {
    if (settings.eject)
      plotter_.skip(tear_off ? sprinter::tear_off_lines * sprinter::line_rows : rest_of_form_);
    plotter_.run_out();
    if (plotter_.speed() != sprinter::power_up_speed) plotter_.leave(sprinter::power_up_speed);
  } else {
    if (tear_off) feed(sprinter::tear_off_lines);
    if (started() && usual_speed_ != sprinter::power_up_speed)
      bytes += {code::set_speed, sprinter::power_up_speed};
  }
  LineEncoder::finish();
}

void SprinterEncoder::begin_form(int /*lines*/) {
  if (!started() && settings.speed != 0) bytes += {code::set_speed, static_cast<char>(settings.speed)};
}

int SprinterEncoder::print_line(std::span<const TextRun> runs) {
  bytes += spaced_out(plan_passes(runs, settings).front());
  bytes += settings.flush_right ? code::flush_right : code::carriage_return;
  return 1;
}

void SprinterEncoder::feed(int lines) { bytes += sprinter::feed(lines); }

}  // namespace centronics
