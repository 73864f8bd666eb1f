#pragma once

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <functional>
#include <random>
#include <vector>

#include "backend/parallel/port.h"
#include "backend/sender.h"

namespace parallel_simulation {

using namespace centronics;
using namespace std::chrono_literals;

/// A printer at the end of a parallel cable, its clock, and the job that it is being sent.
struct Bench : Clock, JobHost {
  const Model* model = &default_model();
  std::mt19937 random{1};
  /// Stalls, paper-outs, short writes and signals come at random.
  bool troublesome = false;
  /// The job is to select the printer.
  bool selects = false;
  /// Called after each byte that the printer takes.
  std::function<void()> on_byte = [] {};

  Duration time{1s}, working_until{}, acknowledge_at{}, paper_out_until{}, deselected_until{};
  /// What the host has spent, at 20 us a sleep.
  Duration processor_time{};
  std::string received;

  std::string unread;
  Duration cancel_at = Duration::max();
  std::vector<PrinterStatus> states;
  std::vector<std::string> warnings;

  bool sprinter() const { return model->language == Language::sprinter; }
  bool one_in(unsigned chances) { return troublesome && random() % chances == 0; }
  Duration ready_at() const { return std::max({acknowledge_at, paper_out_until, deselected_until}); }

  PrinterLines printer_lines() const {
    // The Sprinter has only BUSY and ACK, and an open input reads high.
    if (sprinter()) return {.busy = time < ready_at() && time >= taken_at_ + 25us, .paper_out = true};
    const bool paper_out = time < paper_out_until;
    const bool stopped = paper_out || time < deselected_until;
    return {.busy = stopped || time < working_until,
            .paper_out = paper_out,
            .deselected = stopped,
            .fault = stopped};
  }

  /// A strobe before the last byte's ACK is ignored (351 manual, "Input Gating").
  void take(char byte) {
    if (byte == '\x11' && selects) deselected_until = {};
    if (time < ready_at()) return;
    received += byte;
    taken_at_ = time;
    const bool function = byte == '\n';
    acknowledge_at = time + (function ? 400ms : 30us + 1us * (random() % 40));
    if (one_in(100))
      (random() % 2 == 0 ? paper_out_until : deselected_until) = time + 1ms * (random() % 5000);
    if (function && one_in(4)) acknowledge_at += 1ms * (random() % 5000);
    on_byte();
    if (function) acknowledge_at = ready_at();
    const bool shows_busy = function || (model->language == Language::ansi && model->id != "353");
    if (shows_busy) working_until = acknowledge_at;
  }

  /// A signal ends a wait early, and a busy host ends it late.
  void pass(Duration span) {
    processor_time += 20us;
    time += one_in(10) ? span * static_cast<int>(random() % 12) / 4 : span;
  }

  Duration now() const override { return time; }
  bool cancelled() const override { return time >= cancel_at; }
  void warn(const std::string& message) override { warnings.push_back(message); }

  std::optional<std::size_t> read(std::span<char> into) override {
    if (one_in(10)) return std::nullopt;
    const std::size_t count = unread.copy(into.data(), troublesome ? 1 + random() % 200 : into.size());
    unread.erase(0, count);
    return count;
  }

  void progress(std::size_t, const PrinterStatus& status, bool) override {
    if (states.empty() || states.back() != status) states.push_back(status);
  }

  Delivery send_over(Link& link, const std::string& job) {
    unread = job;
    return send_job(*this, link, {.model = model, .select_first = selects}, 11, *this);
  }

  /// Returns a job, of any bytes in short lines.
  std::string make_trouble(unsigned seed) {
    random.seed(seed);
    troublesome = true;
    model = find_model(std::array{"351", "353", "703", "sprinter40"}[seed % 4]);
    if (one_in(5)) paper_out_until = time + 2s;
    std::string job(1 + random() % 300, '\n');
    for (char& byte : job) byte = one_in(40) ? '\n' : static_cast<char>(random());
    // A BEL would start graphics.
    if (sprinter()) std::ranges::replace_if(job, [](char byte) { return (byte & 0x7F) == 7; }, '.');
    return job;
  }

  void run_out_of_paper_after(std::size_t bytes, Duration span) {
    on_byte = [=, this] {
      if (received.size() == bytes) paper_out_until = time + span;
    };
  }

  void check_paper_out_was_reported_and_cleared() const {
    BOOST_TEST(std::ranges::any_of(states, &PrinterStatus::paper_out));
    BOOST_TEST(!states.back().paper_out);
  }

 private:
  Duration taken_at_{};
};

inline std::string report(int lines) {
  std::string job;
  for (int line = 0; line < lines; ++line) job += std::to_string(line) + std::string(70, '.') + "\r\n";
  return job;
}

inline auto is_error(PortError::Kind kind, const std::string& words) {
  return [=](const PortError& error) {
    const std::string message = error.what();
    return error.kind() == kind && message.find("/dev/simulated") != std::string::npos &&
           message.find(words) != std::string::npos;
  };
}

}  // namespace parallel_simulation
