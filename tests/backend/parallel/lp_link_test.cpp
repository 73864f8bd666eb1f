#include "backend/parallel/lp_link.h"

#include <cerrno>

#include "tests/backend/parallel/simulation.h"

using namespace parallel_simulation;

namespace {

/// Linux's lp_write with O_NONBLOCK and LPABORT.
struct Lp : Bench, LpPort {
  int failure = 0;

  PrinterLines lines() override { return printer_lines(); }
  void spin(Duration span) override { time += span; }
  void sleep(Duration span) override { pass(span); }

  Written write(std::string_view bytes) override {
    if (failure != 0) return {.error = failure};
    if (one_in(10)) return {.error = EINTR};
    if (!sprinter() && one_in(100)) deselected_until = time + 1s;
    if (lines().fault) return {.error = lines().paper_out ? ENOSPC : EIO};
    std::size_t count = 0;
    while (count < bytes.size() && failure == 0 && !one_in(30) && await_not_busy()) {
      take(bytes[count++]);
      time += 5us;
    }
    return {count, count == 0 ? EAGAIN : 0};
  }

  bool await_not_busy() {
    if (!lines().busy) return true;
    const Duration wait = std::min<Duration>(ready_at() - time, 40ms);
    processor_time += std::min<Duration>(wait, 500us);
    time += wait;
    return !lines().busy;
  }

  Delivery deliver(const std::string& job) {
    LpLink link(*this, *this, *model, "/dev/simulated");
    return send_over(link, job);
  }
};

}  // namespace

BOOST_AUTO_TEST_SUITE(lp)

BOOST_AUTO_TEST_CASE(status_register_is_read_with_its_inverted_bits) {
  BOOST_TEST(PrinterLines::from_register(0xD8).ready());
  BOOST_TEST(PrinterLines::from_register(0x58).status().busy);
  BOOST_TEST(PrinterLines::from_register(0x98).acknowledging);
  BOOST_CHECK(PrinterLines::from_register(0x60).status() ==
              (PrinterStatus{.paper_out = true, .known = true}));
  BOOST_CHECK(PrinterLines::from_register(0x40).status() ==
              (PrinterStatus{.deselected = true, .known = true}));
}

BOOST_AUTO_TEST_CASE(no_byte_is_lost_doubled_or_reordered_in_a_thousand_troubled_runs) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    Lp port;
    const std::string job = port.make_trouble(seed);
    BOOST_REQUIRE(port.deliver(job) == Delivery::whole);
    BOOST_REQUIRE(port.received == job);
  }
}

BOOST_AUTO_TEST_CASE(paper_out_is_reported_idles_and_resumes_at_the_same_byte) {
  Lp port;
  port.run_out_of_paper_after(100, 10min);
  port.deliver(report(3));
  BOOST_TEST(port.received == report(3));
  port.check_paper_out_was_reported_and_cleared();
  BOOST_CHECK(port.processor_time < 600ms);
}

BOOST_AUTO_TEST_CASE(printer_is_kept_at_work) {
  Lp port;
  port.deliver(report(50));
  BOOST_CHECK(port.ready_at() - 1s < 50 * 400ms * 1.07);
  BOOST_TEST(port.warnings.empty());
}

BOOST_AUTO_TEST_CASE(owner_of_a_printer_that_relies_on_acknowledge_is_told_once) {
  Lp port;
  port.model = find_model("703");
  port.deliver(report(3));
  BOOST_TEST_REQUIRE(port.warnings.size() == 1U);
  BOOST_TEST(port.warnings[0].find("/dev/parport") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(failed_write_keeps_the_job) {
  Lp port;
  port.on_byte = [&] { port.failure = port.received.size() == 100 ? ENODEV : 0; };
  BOOST_CHECK_EXCEPTION(port.deliver(report(3)), PortError,
                        is_error(PortError::Kind::needs_attention, "cable"));
}

BOOST_AUTO_TEST_SUITE_END()
