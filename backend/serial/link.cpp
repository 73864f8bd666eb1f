#include "backend/serial/link.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "encoder/codes.h"

namespace centronics {
namespace {

using namespace std::chrono_literals;

constexpr char xon = 0x11;
constexpr char xoff = 0x13;
const std::string status_request{code::data_link_escape, code::enquiry};
/// The bits of the status byte (351 manual, 10.2).
constexpr char paper_out_bit = 1;
constexpr char deselected_bit = 2;
constexpr char buffer_full_bit = 4;
constexpr char receive_error_bit = 8;
/// A request and its answer, two bytes each.
constexpr int exchange_bytes = 4;

/// The most bytes that may be waiting for the wire when another piece is written.
constexpr int window = 24;
/// Half the window, so that the next piece is written before the wire falls idle.
constexpr std::size_t piece_bytes = window / 2;
/// After a write that took nothing, the time of so many bytes is given to the port to drain.
constexpr int bytes_to_drain = 4;
/// A port's clock may run 2% slow, which must not let its queue grow.
constexpr double slow_clock = 1.02;
/// A USB adapter holds bytes, and news of its lines, for some 16 ms each way.
constexpr Duration adapter_delay = 60ms;
constexpr Duration time_to_answer = 500ms;
constexpr Duration between_requests = 1s;
constexpr Duration between_looks_at_a_line = 20ms;

}  // namespace

SerialLink::SerialLink(SerialLine& line, const Clock& clock, const SerialSettings& settings,
                       std::string device)
    : line_(line),
      clock_(clock),
      settings_(settings),
      device_(std::move(device)),
      byte_time_(std::chrono::duration_cast<Duration>(
          std::chrono::duration<double>(slow_clock * line.frame_bits() / settings.baud))),
      greeted_(settings.status == StatusUse::off) {}

std::size_t SerialLink::piece_size() const { return piece_bytes; }

bool SerialLink::select() {
  listen();
  if (!greet()) return false;
  // With Prime on Select, DC1 would clear what a selected printer still holds of the job before.
  if (reported_.known && (!reported_.deselected || reported_.paper_out)) return true;
  return write({&code::select, 1}) == 1;
}

std::size_t SerialLink::send(std::string_view bytes, Boundary place) {
  listen();
  if (!greet()) return 0;
  // Such a printer shows busy only once it has the line's end, so nothing may be on its way behind that.
  if (settings_.one_line_buffer && place == Boundary::line_end && !reached(wire_free_ + adapter_delay))
    return 0;
  // An idle wire is a stop bit. A Sprinter also shows busy during each byte, so the wait comes first.
  if (line_.lacks_stop_bit() && !reached(wire_free_)) return 0;
  if (!ready(place) || !reached(wire_free_ - window * byte_time_)) return 0;
  if (line_.unsent() > std::size_t{2} * window) {
    line_.wait(std::min(longest_wait, window * byte_time_));
    return 0;
  }
  const std::size_t count = write(line_.lacks_stop_bit() ? bytes.substr(0, 1) : bytes);
  unconfirmed_ = unconfirmed_ || count > 0;
  sent_data_ = sent_data_ || count > 0;
  return count;
}

bool SerialLink::drain(Boundary place) {
  listen();
  if (!greet()) return false;
  if (!request_.empty()) {
    ask();
    return false;
  }
  // Adapters report an empty queue too early, so the bytes' time on the wire is waited out as well.
  if (sent_data_ && !reached(wire_free_ + adapter_delay)) return false;
  if (line_.unsent() > 0) {
    wire_free_ = std::max(wire_free_, clock_.now() + byte_time_);
    return false;
  }
  if (answer_due_ && !reached(*answer_due_)) return false;
  if (reported_.known && unconfirmed_ && place != Boundary::inside_sequence) {
    // One last question, to learn of any receive error.
    ask();
    return false;
  }
  if (answer_due_ && reported_.known && sent_data_ && !stopped()) {
    throw PortError(
        PortError::Kind::needs_attention,
        fmt::format(
            "The printer on {} stopped answering, so the job may not have arrived whole. Check its power "
            "and cable, then resume the queue.",
            device_));
  }
  // The next job could not find out that a printer which answers no questions has said XOFF.
  return !xoff_ || reported_.known || !sent_data_ || ready(place);
}

PrinterStatus SerialLink::status() const {
  PrinterStatus status = reported_;
  status.busy = stopped();
  return status;
}

std::string SerialLink::take_replies() { return std::exchange(replies_, {}); }

std::string SerialLink::take_warning() { return std::exchange(warning_, {}); }

bool SerialLink::stopped() const {
  return xoff_ || line_busy_ || reported_.busy || reported_.paper_out || reported_.deselected;
}

void SerialLink::listen() {
  const std::string bytes = line_.read();
  constexpr std::size_t most_bytes_kept = 4096;
  if (replies_.size() < most_bytes_kept) replies_ += bytes;
  for (const char received : bytes) {
    // On a 7-bit link the printer's stop or parity bit arrives as bit 7.
    const char byte = code::seven_bits(received);
    if (std::exchange(status_is_next_, false)) {
      // Its upper bits are undefined, so it may look like XON or XOFF.
      take_status(byte);
    } else if (byte == code::data_link_escape) {
      status_is_next_ = answer_due_.has_value();
    } else if (byte == xoff && settings_.flow == Flow::soft) {
      xoff_ = true;
    } else if (byte == xon && settings_.flow == Flow::soft) {
      xoff_ = false;
      reported_ = {.known = reported_.known};
    }
  }
  if (settings_.flow != Flow::soft && settings_.flow != Flow::none) {
    const bool was_busy = std::exchange(line_busy_, line_.is_high(settings_.flow) == settings_.busy_high);
    if (was_busy && !line_busy_) reported_ = {.known = reported_.known};
  }
}

/// 351 manual, 10.2.
void SerialLink::take_status(char byte) {
  answer_due_.reset();
  reported_ = {.paper_out = (byte & paper_out_bit) != 0,
               .deselected = (byte & deselected_bit) != 0,
               .busy = (byte & buffer_full_bit) != 0,
               .known = true};
  // Before our first byte, the error was someone else's.
  if ((byte & receive_error_bit) != 0 && sent_data_) {
    throw PortError(
        PortError::Kind::needs_attention,
        fmt::format(
            "The printer on {} received damaged bytes. Check that baud, bits and parity match its switches, "
            "and check the cable; then resume the queue.",
            device_));
  }
}

/// An XOFF from before the port was opened is lost, so the job begins by asking.
bool SerialLink::greet() {
  greeted_ = greeted_ || reported_.known;
  if (greeted_) return true;
  if (request_.empty() && answer_due_ && !reached(*answer_due_)) return false;
  constexpr int attempts = 2;
  if (!request_.empty() || greetings_++ < attempts) {
    ask();
    return false;
  }
  if (settings_.status == StatusUse::required) {
    throw PortError(
        PortError::Kind::try_again,
        fmt::format("The printer on {} does not answer. Check its power, the cable and the baud rate.",
                    device_));
  }
  warning_ = fmt::format(
      "The printer on {} does not answer status requests, so nothing confirms that it receives the job. If "
      "nothing prints, check its power, the cable and the baud rate.",
      device_);
  greeted_ = true;
  return true;
}

bool SerialLink::ready(Boundary place) {
  if (!request_.empty()) {
    ask();
    return false;
  }
  if (!stopped()) {
    stopped_since_.reset();
    return true;
  }
  if (!stopped_since_) stopped_since_ = clock_.now();
  // A request that is not answered may be lying in the printer's buffer, so no more are piled on it. They go
  // on if the last answer is all that holds us, since no XON might come.
  const bool may_ask = !answer_due_ || (!xoff_ && !line_busy_ && clock_.now() > *answer_due_);
  if (reported_.known && place != Boundary::inside_sequence && may_ask &&
      clock_.now() > std::max(*stopped_since_, last_asked_) + between_requests) {
    ask();
  } else {
    line_.wait(line_busy_ ? between_looks_at_a_line : longest_wait);
  }
  return false;
}

void SerialLink::ask() {
  if (request_.empty()) request_ = status_request;
  request_.erase(0, write(request_));
  last_asked_ = clock_.now();
  answer_due_ = wire_free_ + exchange_bytes * byte_time_ + time_to_answer;
  unconfirmed_ = false;
}

std::size_t SerialLink::write(std::string_view bytes) {
  const std::size_t count = line_.write(bytes);
  wire_free_ = std::max(wire_free_, clock_.now()) + static_cast<int>(count) * byte_time_;
  if (count == 0) line_.wait(std::min(longest_wait, bytes_to_drain * byte_time_));
  return count;
}

bool SerialLink::reached(Duration moment) {
  const Duration left = moment - clock_.now();
  if (left > Duration::zero()) line_.wait(std::min(left, longest_wait));
  return left <= Duration::zero();
}

}  // namespace centronics
