#include "encoder/sprinter_encoder.h"

#include "encoder/codes.h"
#include "encoder/passes.h"
#include "encoder/sprinter_codes.h"

namespace centronics {

void SprinterEncoder::finish() {
  if (started() && settings.roll && settings.eject) feed(sprinter::tear_off_lines);
  if (started() && settings.speed != 0 && settings.speed != sprinter::power_up_speed)
    bytes += {code::set_speed, sprinter::power_up_speed};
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
