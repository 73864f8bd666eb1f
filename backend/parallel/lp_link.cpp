#include "backend/parallel/lp_link.h"

#include <fmt/format.h>

#include <cerrno>
#include <utility>

namespace centronics {
namespace {

using namespace std::chrono_literals;

/// Stands in for the ACK that the driver does not wait for.
constexpr Duration byte_gap = 100us;

/// The Sprinter shows BUSY by then (manual, "Operation of the parallel interface", step 4).
constexpr Duration time_to_show_busy = 30us;
constexpr Duration between_quick_looks = 2us;

/// The driver says ENOSPC for paper-out and EIO for a deselected printer. No byte has gone with any of these.
bool means_not_ready(int error) {
  return error == EAGAIN || error == EINTR || error == ENOSPC || error == EIO;
}

}  // namespace

LpLink::LpLink(LpPort& port, const Clock& clock, const Model& model, std::string device)
    : port_(port), clock_(clock), model_(model), device_(std::move(device)), last_taken_(clock.now()) {}

std::size_t LpLink::send(std::string_view bytes, Boundary /*place*/) {
  lines_ = wired_lines(port_.lines(), model_);
  // A write to a busy printer spins in the kernel for half a millisecond, so look first.
  if (lines_.ready()) {
    const bool paced = !model_.busy_for_every_byte;
    const Written written = port_.write(paced ? bytes.substr(0, 1) : bytes);
    if (written.count > 0) {
      last_taken_ = clock_.now();
      while (paced && clock_.now() < last_taken_ + byte_gap) port_.sleep(byte_gap);
      return written.count;
    }
    if (written.error != 0 && !means_not_ready(written.error)) throw port_failure(device_, written.error);
    lines_.paper_out = written.error == ENOSPC;
    lines_.fault = written.error == EIO;
  }
  port_.sleep(next_look(clock_.now() - last_taken_));
  return 0;
}

std::size_t LpLink::rush(std::string_view bytes) {
  const Duration deadline = clock_.now() + longest_wait;
  std::size_t count = 0;
  while (count < bytes.size() && clock_.now() < deadline) {
    lines_ = wired_lines(port_.lines(), model_);
    const Written written = lines_.ready() ? port_.write(bytes.substr(count, 1)) : Written{};
    if (written.error != 0 && !means_not_ready(written.error)) throw port_failure(device_, written.error);
    count += written.count;
    if (written.count > 0) last_taken_ = clock_.now();
    port_.spin(written.count > 0 ? time_to_show_busy : between_quick_looks);
  }
  return count;
}

bool LpLink::drain(Boundary /*place*/) {
  // The driver queues nothing: what it counted, it has strobed.
  lines_ = wired_lines(port_.lines(), model_);
  return true;
}

std::string LpLink::take_warning() {
  if (model_.busy_for_every_byte || std::exchange(warned_, true)) return {};
  return fmt::format(
      "{} does not wait for the {}'s acknowledge. If characters go missing, use the port's /dev/parport "
      "device instead.",
      device_, model_.name);
}

}  // namespace centronics
