#pragma once

#include <algorithm>
#include <deque>
#include <functional>
#include <random>
#include <utility>

#include "backend/sender.h"
#include "backend/serial/link.h"

namespace serial_simulation {

using namespace centronics;
using namespace std::chrono_literals;

/// A port, a USB adapter with a deep queue and no flow control of its own, a wire and a printer, on one
/// clock.
struct Bench : SerialLine, Clock {
  SerialSettings settings;
  std::mt19937 random{1};
  /// The printer.
  std::size_t capacity = 2048, high_water = 1900, low_water = 256;
  Duration time_a_byte = 3ms;
  bool answers = true, receive_error = false, noisy = false, deselected = false;
  Duration paper_out_until{};
  /// The port.
  bool troublesome = false, reports_queue = false, one_stop_bit_short = false;
  double clock_error = 1;
  Duration latency = 16ms;

  std::string received;
  std::size_t held = 0, lost = 0, deepest_queue = 0, wakeups = 0;
  bool stopped = false;
  /// Called after each byte that the printer takes.
  std::function<void()> on_byte = [] {};

  Duration now() const override { return time_; }
  int frame_bits() const override { return one_stop_bit_short ? 11 : 10; }
  bool lacks_stop_bit() const override { return one_stop_bit_short; }
  std::size_t unsent() override { return reports_queue ? queue_.size() : 0; }
  void discard_unsent() override { queue_.clear(); }
  bool is_high(Flow) override { return seen_busy_ == settings.busy_high; }
  bool wire_is_empty() const { return queue_.empty(); }

  std::size_t write(std::string_view bytes) override {
    if (troublesome && random() % 5 == 0) bytes = bytes.substr(0, random() % bytes.size());
    if (queue_.empty()) next_byte_ = std::max(next_byte_, time_ + byte_time());
    queue_.insert(queue_.end(), bytes.begin(), bytes.end());
    deepest_queue = std::max(deepest_queue, queue_.size());
    return bytes.size();
  }

  std::string read() override { return std::exchange(input_, {}); }

  void wait(Duration most) override {
    ++wakeups;
    // A signal ends a wait early, and a busy host ends it late.
    if (troublesome && random() % 10 == 0) most = most * (random() % 12) / 4;
    for (const Duration end = time_ + most; time_ < end && input_.empty();) {
      time_ = std::min(
          {end, queue_.empty() ? end : next_byte_, news_.empty() ? end : news_.front().first, time_ + 20ms});
      step();
    }
  }

 private:
  static constexpr int line_busy = -1, line_ready = -2;

  Duration byte_time() const { return Duration(static_cast<long>(1e10 / settings.baud * clock_error)); }
  void tell(int news) { news_.emplace_back(time_ + latency, news); }

  void step() {
    const bool paper_out = time_ < paper_out_until;
    if (paper_out || held == 0) printed_until_ = std::max(printed_until_, time_);
    for (; held > 0 && printed_until_ + time_a_byte <= time_; --held) printed_until_ += time_a_byte;
    if (!queue_.empty() && next_byte_ <= time_) {
      take(queue_.front(), paper_out);
      queue_.pop_front();
      next_byte_ += byte_time();
    }
    const bool stop =
        paper_out || printed_until_ > time_ || (stopped ? held > low_water : held >= high_water);
    if (stop != stopped)
      tell(settings.flow == Flow::soft ? (stop ? 0x93 : 0x91) : stop ? line_busy : line_ready);
    stopped = stop;
    if (noisy && random() % 50 == 0) tell(0x20 + static_cast<int>(random() % 0x5F));
    for (; !news_.empty() && news_.front().first <= time_; news_.pop_front()) {
      const int news = news_.front().second;
      if (news < 0) {
        seen_busy_ = news == line_busy;
      } else {
        input_ += static_cast<char>(news);
      }
    }
  }

  void take(char byte, bool paper_out) {
    if (byte == 0x10 && settings.status != StatusUse::off) {
      enquiry_ = true;
      return;
    }
    if (std::exchange(enquiry_, false) && byte == 0x05) {
      if (!answers) return;
      tell(0x90);
      // The undefined upper bits make it look like XON or XOFF.
      tell(0x90 |
           (paper_out    ? 3
            : deselected ? 2
            : stopped    ? 4
                         : 0) |
           (std::exchange(receive_error, false) ? 8 : 0));
      return;
    }
    if (settings.one_line_buffer ? printed_until_ > time_ : held == capacity) {
      ++lost;
      return;
    }
    received += byte;
    deselected = deselected && byte != '\x11';
    if (!settings.one_line_buffer) ++held;
    if (settings.one_line_buffer && byte == '\r') printed_until_ = time_ + 250ms + 1ms * (random() % 500);
    on_byte();
  }

  Duration time_{1s}, next_byte_{}, printed_until_{};
  std::deque<char> queue_;
  std::deque<std::pair<Duration, int>> news_;
  std::string input_;
  bool enquiry_ = false, seen_busy_ = false;
};

struct Host : JobHost {
  std::string job;
  std::size_t at = 0, most_a_read = 4096;
  bool cancel = false;
  std::vector<std::string> warnings;
  std::vector<PrinterStatus> states;

  std::optional<std::size_t> read(std::span<char> into) override {
    const std::size_t count = job.copy(into.data(), std::min(into.size(), most_a_read), at);
    at += count;
    return count;
  }
  bool cancelled() const override { return cancel; }
  void progress(std::size_t, const PrinterStatus& status, bool) override {
    if (states.empty() || states.back() != status) states.push_back(status);
  }
  void warn(const std::string& message) override { warnings.push_back(message); }
};

inline Delivery deliver(Host& host, Bench& bench, const PrintSettings& printer = {}) {
  SerialLink link(bench, bench, bench.settings, "/dev/simulated");
  return send_job(host, link, printer, 11, bench);
}

}  // namespace serial_simulation
