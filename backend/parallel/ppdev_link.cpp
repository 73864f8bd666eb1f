#include "backend/parallel/ppdev_link.h"

#include <fmt/format.h>

#include <utility>

#include "encoder/codes.h"

namespace centronics {
namespace {

using namespace std::chrono_literals;

/// Set-up, strobe and hold: twice the manuals' least, for a long cable's slow edges.
constexpr Duration pulse_time = 2us;
/// A slow function shows BUSY until its ACK, so this need only cover a printable character.
constexpr Duration longest_silence = 2s;
/// BUSY often falls just after ACK, far sooner than any sleep would end.
constexpr int quick_looks = 8;

}  // namespace

PpdevLink::PpdevLink(PinPort& port, const Clock& clock, const Model& model, std::string device)
    : port_(port), clock_(clock), model_(model), device_(std::move(device)), strobed_at_(clock.now()) {
  // A program that polls misses a pulse of microseconds, and cannot tell that from a lost byte.
  if (!port.has_interrupt()) {
    throw PortError(PortError::Kind::needs_attention,
                    fmt::format("{} has no interrupt, so the printer's acknowledge cannot be seen. Load "
                                "parport_pc with irq=auto, or use the port's /dev/lp device.",
                                device_));
  }
}

/// A deselected printer shows BUSY, but takes this one code (703 specification, 3.3.2).
bool PpdevLink::select() {
  lines_ = wired_lines(port_.lines(), model_);
  if (!lines_.status().deselected || lines_.paper_out) return true;
  strobe(code::select);
  // If it goes unheard, the owner's SELECT must still let the job go on.
  await_acknowledge(clock_.now() + longest_wait);
  acknowledge_due_ = false;
  return true;
}

std::size_t PpdevLink::send(std::string_view bytes, Boundary /*place*/) {
  return transfer(bytes, Waiting::asleep);
}

std::size_t PpdevLink::rush(std::string_view bytes) { return transfer(bytes, Waiting::spinning); }

std::size_t PpdevLink::transfer(std::string_view bytes, Waiting waiting) {
  const Duration deadline = clock_.now() + longest_wait;
  std::size_t count = 0;
  while (count < bytes.size() && clock_.now() < deadline && await_acknowledge(deadline, waiting) &&
         await_ready(deadline, waiting)) {
    strobe(bytes[count++]);
  }
  return count;
}

bool PpdevLink::drain(Boundary /*place*/) {
  const Duration deadline = clock_.now() + longest_wait;
  if (!await_acknowledge(deadline)) return false;
  // Whoever has the port next may change the data.
  if (model_.language == Language::sprinter) return await_ready(deadline);
  lines_ = port_.lines();
  return true;
}

bool PpdevLink::await_acknowledge(Duration deadline, Waiting waiting) {
  while (acknowledge_due_) {
    // Read before the ACK is looked for, so that a host that stalls here does not blame the printer.
    const Duration now = clock_.now();
    if (port_.take_acknowledge()) {
      acknowledge_due_ = false;
      break;
    }
    lines_ = wired_lines(port_.lines(), model_);
    if (lines_.busy || lines_.stopped()) {
      silent_since_.reset();
    } else if (!silent_since_) {
      silent_since_ = clock_.now();
    } else if (now - *silent_since_ > longest_silence) {
      throw PortError(PortError::Kind::needs_attention,
                      fmt::format("The printer at {} shows ready but did not acknowledge a byte. Check the "
                                  "cable's ACK wire and the top of form, then print the job again.",
                                  device_));
    }
    if (now >= deadline) return false;
    if (waiting == Waiting::spinning) {
      port_.spin(pulse_time);
    } else {
      port_.await_acknowledge(deadline - now);
    }
  }
  return true;
}

bool PpdevLink::await_ready(Duration deadline, Waiting waiting) {
  for (int looks = 0;; ++looks) {
    lines_ = wired_lines(port_.lines(), model_);
    if (lines_.ready()) return true;
    const Duration now = clock_.now();
    if (now >= deadline) return false;
    if (looks < quick_looks || waiting == Waiting::spinning) {
      port_.spin(pulse_time);
    } else {
      port_.sleep(next_look(now - strobed_at_));
    }
  }
}

void PpdevLink::strobe(char byte) {
  port_.set_data(byte);
  // A pulse from before, such as noise or the printer being selected, must not pass for this byte's.
  port_.take_acknowledge();
  port_.spin(pulse_time);
  port_.set_strobe(true);
  port_.spin(pulse_time);
  port_.set_strobe(false);
  port_.spin(pulse_time);
  acknowledge_due_ = true;
  strobed_at_ = clock_.now();
  silent_since_.reset();
}

}  // namespace centronics
