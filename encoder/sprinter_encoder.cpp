#include "encoder/sprinter_encoder.h"

#include <algorithm>

#include "encoder/codes.h"
#include "encoder/passes.h"

namespace centronics {
namespace {

constexpr char power_up_speed = 4;

}  // namespace

void SprinterEncoder::finish() {
  // As far as its own FF goes on a roll, which brings the last line past the tearing edge.
  constexpr int tear_off_lines = 8;
  if (started() && settings.roll && settings.eject) feed(tear_off_lines);
  if (started() && settings.speed != 0 && settings.speed != power_up_speed)
    bytes += {code::set_speed, power_up_speed};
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

void SprinterEncoder::feed(int lines) {
  // LF would be absorbed after a CR, and what FF does depends on a switch. A count of 7 is avoided because,
  // if its VT were ever lost, it would start graphics.
  while (lines > 0) {
    const int count = lines == 7 ? 6 : std::min(lines, 126);
    bytes += {code::vertical_tab, static_cast<char>(count)};
    lines -= count;
  }
}

}  // namespace centronics
