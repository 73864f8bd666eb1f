// The least firmware that uses all of the core, for scripts/test-firmware. It is linked, and never run.

#include "controller/bridge_705.h"
#include "controller/controller.h"

using namespace centronics::cram;

namespace {

volatile std::uint8_t bus;

struct Board final : Memory, Panel {
  std::uint8_t read(std::size_t /*address*/) noexcept override { return bus; }
  void write(std::size_t /*address*/, std::uint8_t value) noexcept override { bus = value; }
  void hand_over() noexcept override { bus = 0; }
  void refused(Fault fault) noexcept override { bus = static_cast<std::uint8_t>(fault); }
  void wait_for_operator(std::uint8_t printer_status) noexcept override { bus = printer_status; }
};

Board board;
Bridge705 bridge{board};
Controller controller{bridge, board, {{Generator::ram, Generator::none, Generator::ram, Generator::ram}}};

}  // namespace

extern "C" {

// The compiler calls these two even in freestanding code.
void* memcpy(void* to, const void* from, std::size_t count) {
  for (std::size_t at = 0; at < count; ++at)
    static_cast<volatile std::uint8_t*>(to)[at] = static_cast<const std::uint8_t*>(from)[at];
  return to;
}

void* memset(void* start, int value, std::size_t count) {
  for (std::size_t at = 0; at < count; ++at)
    static_cast<volatile std::uint8_t*>(start)[at] = static_cast<std::uint8_t>(value);
  return start;
}

const char* fault_text(Fault fault) { return describe(fault); }

void run() {
  controller.start();
  while (bus != 0) controller.take(bus);
  controller.flush();
}
}
