#include "backend/parallel/usblp_link.h"

#include <fmt/format.h>

#include <cerrno>

#include "encoder/codes.h"

namespace centronics {
namespace {

using namespace std::chrono_literals;

/// A transfer cut off by unplugging also ends in POLLOUT, and a hub may take 256 ms to report the loss.
constexpr Duration settling_time = 500ms;
/// After a write that took nothing, so that a busy printer does not keep the processor busy too.
constexpr Duration between_tries = 10ms;

}  // namespace

UsblpLink::UsblpLink(UsblpPort& port, const Clock& clock, const Model& model, std::string device)
    : port_(port), clock_(clock), model_(model), device_(std::move(device)) {}

bool UsblpLink::select() {
  ask_status();
  return !status_.deselected || submit({&code::select, 1}) == 1;
}

std::size_t UsblpLink::send(std::string_view bytes, Boundary /*place*/) {
  if (!transfer_is_done()) return 0;
  if (!started_ || status_.paper_out || status_.deselected) ask_status();
  // A printer that is taking bytes is ready, whatever a doubtful cable says.
  if (!believed_) status_ = {};
  status_.busy = false;
  return submit(bytes);
}

std::size_t UsblpLink::rush(std::string_view bytes) {
  const UsblpPort::Transfer transfer = port_.await_transfer(longest_wait);
  if (transfer == UsblpPort::Transfer::unplugged) throw unplugged();
  return transfer == UsblpPort::Transfer::done ? submit(bytes) : 0;
}

std::size_t UsblpLink::submit(std::string_view bytes) {
  const Written written = port_.write(bytes);
  if (written.error == ENODEV) throw unplugged();
  // Even EINTR is a failure: the driver may have submitted the bytes, and a second try would double them.
  if (written.error != 0 && written.error != EAGAIN) throw port_failure(device_, written.error);
  if (written.count == 0) port_.sleep(between_tries);
  started_ = started_ || written.count > 0;
  done_at_.reset();
  return written.count;
}

bool UsblpLink::drain(Boundary /*place*/) {
  if (!transfer_is_done()) return false;
  ask_status();
  if (!started_) return true;

  if (!done_at_) done_at_ = clock_.now();
  // The cable has a buffer of its own, which a stopped printer does not empty.
  const bool stopped = status_.paper_out || status_.deselected;
  if ((stopped && believed_) || clock_.now() - *done_at_ < settling_time) {
    port_.sleep(longest_wait);
    return false;
  }
  if (stopped && !std::exchange(doubted_aloud_, true)) {
    warning_ = fmt::format(
        "The cable at {} took the job, but never showed the printer ready. Check the paper and SELECT.",
        device_);
  }
  // The cable may have gone while it was asked.
  return transfer_is_done();
}

bool UsblpLink::transfer_is_done() {
  const UsblpPort::Transfer transfer = port_.await_transfer(longest_wait);
  if (transfer == UsblpPort::Transfer::unplugged) throw unplugged();
  if (transfer == UsblpPort::Transfer::done) return true;
  ask_status();
  status_.busy = !status_.paper_out && !status_.deselected;
  return false;
}

void UsblpLink::ask_status() {
  // A cable that does not answer holds the caller for 5 s, so it is not asked twice.
  const std::optional<PrinterLines> lines = gives_status_ ? port_.lines() : std::nullopt;
  gives_status_ = lines.has_value();
  status_ = {};
  if (!lines) return;
  const PrinterLines wired = wired_lines(*lines, model_);
  believed_ = believed_ || !wired.stopped();
  status_ = wired.status();
}

PortError UsblpLink::unplugged() const {
  if (!started_) {
    return {PortError::Kind::try_again,
            fmt::format("The cable at {} is unplugged. Plug it in; the job will wait.", device_)};
  }
  return {PortError::Kind::needs_attention,
          fmt::format("The cable at {} was unplugged in mid-job. Plug it in, check the top of form and print "
                      "the job again.",
                      device_)};
}

}  // namespace centronics
