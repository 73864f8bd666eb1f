#include "backend/parallel/port.h"

#include <fmt/format.h>

#include <algorithm>
#include <system_error>

namespace centronics {

using namespace std::chrono_literals;

PrinterLines PrinterLines::from_register(unsigned bits) {
  // A PC's status register, in which BUSY is inverted, and ACK and FAULT are active low.
  return {.busy = (bits & 0x80) == 0,
          .acknowledging = (bits & 0x40) == 0,
          .paper_out = (bits & 0x20) != 0,
          .deselected = (bits & 0x10) == 0,
          .fault = (bits & 0x08) == 0};
}

PrinterStatus PrinterLines::status() const {
  // Paper-out also deselects the printer and raises FAULT and BUSY; the user needs only the cause.
  return {.paper_out = paper_out,
          .deselected = stopped() && !paper_out,
          .busy = busy && !stopped(),
          .known = true};
}

PrinterLines wired_lines(PrinterLines lines, const Model& model) {
  if (model.language != Language::sprinter) return lines;
  return {.busy = lines.busy, .acknowledging = lines.acknowledging};
}

Duration next_look(Duration waited) {
  // In proportion, so that a short wait costs little time and a long one little work.
  constexpr int waited_to_a_sleep = 16;
  constexpr Duration shortest_sleep = 50us;
  constexpr Duration longest_sleep = 50ms;
  return std::clamp(waited / waited_to_a_sleep, shortest_sleep, longest_sleep);
}

PortError port_failure(const std::string& device, int error) {
  return {PortError::Kind::needs_attention,
          fmt::format("Cannot send to {}: {}. Check the cable and the top of form, then print the job again.",
                      device, std::generic_category().message(error))};
}

}  // namespace centronics
