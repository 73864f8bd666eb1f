#include "backend/parallel/ppdev_link.h"

#include <utility>

#include "tests/backend/parallel/simulation.h"

using namespace parallel_simulation;

namespace {

/// A port whose calls take no time, so that only the link's own waits can meet the manuals' times.
struct Pins : Bench, PinPort {
  bool interrupt = true;
  /// From this many bytes on, the ACK wire is broken.
  std::size_t unacknowledged_from = std::string::npos;
  bool stray_pulse = false;
  int broken_times = 0;

  char data = 0;
  bool acknowledge_due = false;
  Duration data_at{}, strobe_at{}, released_at{};

  bool has_interrupt() const override { return interrupt; }
  void spin(Duration span) override { time += one_in(500) ? 3s : span; }
  void sleep(Duration span) override { pass(span); }

  PrinterLines lines() override {
    const PrinterLines seen = printer_lines();
    if (one_in(500)) time += 3s;
    return seen;
  }

  void set_data(char byte) override {
    if (time < released_at + 1us || (sprinter() && time < ready_at())) ++broken_times;
    data = byte;
    data_at = time;
  }

  void set_strobe(bool asserted) override {
    if (time < (asserted ? data_at : strobe_at) + 1us) ++broken_times;
    (asserted ? strobe_at : released_at) = time;
    if (asserted) return;
    take(data);
    acknowledge_due = received.size() < unacknowledged_from;
  }

  bool take_acknowledge() override {
    if (std::exchange(stray_pulse, false)) return true;
    return time >= acknowledge_at && std::exchange(acknowledge_due, false);
  }

  void await_acknowledge(Duration most) override {
    pass(acknowledge_due ? std::clamp(acknowledge_at - time, 0ns, most) : most);
  }

  Delivery deliver(const std::string& job) {
    PpdevLink link(*this, *this, *model, "/dev/simulated");
    return send_over(link, job);
  }
};

const auto is_missing_acknowledge = is_error(PortError::Kind::needs_attention, "did not acknowledge");

}  // namespace

BOOST_AUTO_TEST_SUITE(ppdev)

BOOST_AUTO_TEST_CASE(every_byte_keeps_the_manuals_times_in_a_thousand_troubled_runs) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    Pins pins;
    const std::string job = pins.make_trouble(seed);
    BOOST_REQUIRE(pins.deliver(job) == Delivery::whole);
    BOOST_REQUIRE(pins.received == job);
    BOOST_REQUIRE(pins.broken_times == 0);
    BOOST_REQUIRE(!pins.acknowledge_due);
  }
}

BOOST_AUTO_TEST_CASE(a_deselected_printer_gets_dc1_although_it_shows_busy) {
  for (const bool deselected : {true, false}) {
    Pins pins;
    pins.selects = true;
    if (deselected) pins.deselected_until = pins.time + 1h;
    BOOST_TEST((pins.deliver("\x11Text\r") == Delivery::whole));
    BOOST_TEST(pins.received == std::string(deselected ? "\x11" : "") + "Text\r");
    BOOST_TEST((pins.time < 1min));
  }
}

BOOST_AUTO_TEST_CASE(paper_out_idles_and_resumes_whether_or_not_an_acknowledge_waits_on_it) {
  for (const std::size_t at : {std::size_t{10}, report(1).size()}) {
    Pins pins;
    pins.run_out_of_paper_after(at, 10min);
    pins.deliver(report(3));
    BOOST_TEST(pins.received == report(3));
    pins.check_paper_out_was_reported_and_cleared();
    BOOST_CHECK(pins.processor_time < 600ms);
  }
}

BOOST_AUTO_TEST_CASE(printer_is_kept_at_work) {
  Pins pins;
  pins.deliver(report(50));
  BOOST_CHECK(pins.time - 1s < 50 * 400ms * 1.02);
}

BOOST_AUTO_TEST_CASE(missing_acknowledge_is_a_fault_and_no_byte_follows_it) {
  for (const std::size_t at : {std::size_t{1}, std::size_t{100}, report(2).size()}) {
    Pins pins;
    pins.unacknowledged_from = at;
    BOOST_CHECK_EXCEPTION(pins.deliver(report(2)), PortError, is_missing_acknowledge);
    BOOST_TEST(pins.received.size() == at);
    BOOST_CHECK(pins.time < 5s);
  }
}

BOOST_AUTO_TEST_CASE(earlier_pulse_does_not_pass_for_an_acknowledge) {
  Pins pins;
  pins.stray_pulse = true;
  pins.unacknowledged_from = 1;
  BOOST_CHECK_EXCEPTION(pins.deliver("A"), PortError, is_missing_acknowledge);
}

BOOST_AUTO_TEST_CASE(port_without_an_interrupt_is_refused_before_any_byte) {
  Pins pins;
  pins.interrupt = false;
  BOOST_CHECK_EXCEPTION(pins.deliver("A"), PortError, is_error(PortError::Kind::needs_attention, "/dev/lp"));
  BOOST_TEST(pins.received.empty());
}

BOOST_AUTO_TEST_CASE(cancel_while_out_of_paper_ends_within_seconds) {
  Pins pins;
  pins.run_out_of_paper_after(report(1).size(), 10min);
  pins.cancel_at = 10s;
  BOOST_CHECK(pins.deliver(report(3)) == Delivery::abandoned);
  BOOST_CHECK(pins.time < 15s);
}

BOOST_AUTO_TEST_SUITE_END()
