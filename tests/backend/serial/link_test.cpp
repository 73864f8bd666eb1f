#include <boost/test/unit_test.hpp>

#include "tests/backend/serial/simulation.h"

using namespace serial_simulation;

namespace {

/// Numbered lines with sequences in them, so that any loss or reordering shows.
std::string report(std::size_t size) {
  std::string text;
  for (int line = 0; text.size() < size; ++line)
    text += "\x1b[4m" + std::to_string(line) + "\x1b[0m of the report\r\n";
  return text;
}

bool fails_with(Host& host, Bench& bench, PortError::Kind kind, std::string_view words) {
  try {
    deliver(host, bench);
  } catch (const PortError& error) {
    return error.kind() == kind && std::string_view(error.what()).find(words) != std::string_view::npos;
  }
  return false;
}

void run_a_thousand(Flow flow, bool one_line_buffer) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    Bench bench;
    auto& random = bench.random;
    random.seed(seed);
    bench.settings = {.baud = std::array{300.0, 2400.0, 9600.0, 19200.0}[random() % 4],
                      .flow = flow,
                      .busy_high = random() % 2 == 0,
                      .status = one_line_buffer ? StatusUse::off : StatusUse::if_answered,
                      .one_line_buffer = one_line_buffer};
    // A small buffer with 128 bytes to spare brings many stops in a short job.
    bench.capacity = 256, bench.high_water = 128, bench.low_water = 32;
    bench.time_a_byte = 1ms * (1 + random() % 8);
    bench.answers = random() % 4 != 0;
    bench.noisy = !one_line_buffer && random() % 2 == 0;
    bench.troublesome = true;
    bench.reports_queue = random() % 2 == 0;
    bench.clock_error = 0.98 + 0.001 * static_cast<double>(random() % 40);
    bench.on_byte = [&] {
      if (random() % 400 == 0) bench.paper_out_until = bench.now() + 100ms * (random() % 40);
    };
    Host host;
    host.job = report(200 + random() % 500);
    host.most_a_read = 1 + random() % 300;
    PrintSettings printer;
    if (one_line_buffer) printer.model = find_model("sprinter40");
    const bool whole = deliver(host, bench, printer) == Delivery::whole && bench.received == host.job &&
                       bench.wire_is_empty();
    BOOST_TEST_REQUIRE(whole, "seed " << seed << " lost " << bench.lost);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(serial_link)

BOOST_AUTO_TEST_CASE(no_byte_is_lost_doubled_or_reordered_with_xon_and_xoff) {
  run_a_thousand(Flow::soft, false);
}
BOOST_AUTO_TEST_CASE(nor_with_a_busy_line_of_either_polarity) { run_a_thousand(Flow::dsr, false); }
BOOST_AUTO_TEST_CASE(nor_to_a_printer_that_holds_one_line) { run_a_thousand(Flow::cts, true); }

BOOST_AUTO_TEST_CASE(a_port_with_one_stop_bit_rests_for_the_second) {
  for (const bool troublesome : {false, true}) {
    Bench bench;
    bench.settings = {
        .bits = 8, .stop_bits = 2, .flow = Flow::cts, .status = StatusUse::off, .one_line_buffer = true};
    bench.one_stop_bit_short = true;
    bench.troublesome = troublesome;
    std::vector<Duration> gaps;
    Duration last{};
    bench.on_byte = [&] { gaps.push_back(bench.now() - std::exchange(last, bench.now())); };
    Host host;
    host.job = report(600);
    deliver(host, bench, {.model = find_model("sprinter40")});
    BOOST_TEST(bench.received == host.job);
    // Eleven bits at 9600 baud, and seldom more.
    std::ranges::sort(gaps);
    BOOST_TEST((gaps.front() >= 1146us && gaps[gaps.size() / 2] < 1200us));
  }
}

BOOST_AUTO_TEST_CASE(pacing_alone_keeps_an_adapters_queue_short_and_the_line_busy) {
  Bench bench;
  bench.time_a_byte = 100us;
  Host host;
  host.job = report(20000);
  const Duration start = bench.now();
  deliver(host, bench);
  BOOST_TEST(bench.deepest_queue <= 48);
  BOOST_TEST((bench.now() - start < 1042us * host.job.size() * 100 / 95));
}

BOOST_AUTO_TEST_CASE(an_xoff_held_for_minutes_near_the_end_loses_nothing_and_does_not_spin) {
  Bench bench;
  Host host;
  host.job = report(3000);
  bench.on_byte = [&] {
    if (bench.received.size() == 2800) bench.paper_out_until = bench.now() + 10min;
  };
  BOOST_TEST((deliver(host, bench) == Delivery::whole && bench.received == host.job && bench.now() > 10min));
  BOOST_TEST(bench.wakeups < 600 * 10);
  BOOST_TEST(std::ranges::any_of(host.states, &PrinterStatus::paper_out));
  BOOST_TEST(!host.states.back().paper_out);
}

BOOST_AUTO_TEST_CASE(stray_bytes_do_not_restart_output) {
  Bench bench;
  bench.noisy = true;
  bench.answers = false;
  Host host;
  host.job = report(5000);
  std::size_t while_stopped = 0;
  bench.on_byte = [&] {
    if (bench.received.size() == 100) bench.paper_out_until = bench.now() + 1min;
    while_stopped += bench.now() < bench.paper_out_until ? 1 : 0;
  };
  deliver(host, bench);
  BOOST_TEST(while_stopped < 80);
}

BOOST_AUTO_TEST_CASE(a_printer_that_was_busy_before_the_job_gets_nothing_until_it_is_ready) {
  Bench bench;
  bench.paper_out_until = 1min;
  bench.stopped = true;
  Host host;
  host.job = report(100);
  bench.on_byte = [&] { BOOST_TEST((bench.now() >= 1min)); };
  BOOST_TEST((deliver(host, bench) == Delivery::whole));
}

BOOST_AUTO_TEST_CASE(a_printer_that_never_answers_gets_the_job_with_a_warning_unless_status_is_required) {
  Bench bench;
  bench.answers = false;
  Host host;
  host.job = report(100);
  BOOST_TEST((deliver(host, bench) == Delivery::whole && host.warnings.size() == 1));
  bench.settings.status = StatusUse::required;
  bench.received.clear();
  host.at = 0;
  BOOST_TEST((fails_with(host, bench, PortError::Kind::try_again, "/dev/simulated does not answer") &&
              bench.received.empty()));
}

BOOST_AUTO_TEST_CASE(a_receive_error_or_a_printer_switched_off_is_not_counted_as_printed) {
  for (const bool switched_off : {false, true}) {
    Bench bench;
    Host host;
    host.job = report(100);
    bench.on_byte = [&] { bench.receive_error = true, bench.answers = !switched_off; };
    BOOST_TEST(fails_with(host, bench, PortError::Kind::needs_attention,
                          switched_off ? "stopped answering" : "damaged bytes"));
  }
}

BOOST_AUTO_TEST_CASE(eight_bit_data_is_refused_on_a_seven_bit_link) {
  Bench bench;
  Host host;
  host.job = "caf\xE9\r\n";
  BOOST_TEST((fails_with(host, bench, PortError::Kind::bad_job, "bits=8") && bench.received.empty()));
}

BOOST_AUTO_TEST_CASE(a_cancel_ends_in_seconds_if_the_printer_takes_nothing) {
  Bench bench;
  Host host;
  host.job = report(5000);
  bench.on_byte = [&] {
    if (bench.received.size() == 500) bench.paper_out_until = 1h;
    host.cancel = bench.received.size() > 520;
  };
  BOOST_TEST((deliver(host, bench) == Delivery::abandoned && bench.now() < 8s));
  BOOST_TEST(host.warnings.back().find("top of form") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(dc1_goes_only_to_a_deselected_printer_and_never_in_mid_job) {
  for (const bool deselected : {true, false}) {
    Bench bench;
    bench.deselected = deselected;
    Host host;
    host.job = "\x11One\r\x1f\x11\x11Two\r";
    BOOST_TEST((deliver(host, bench, {.select_first = true}) == Delivery::whole));
    BOOST_TEST(bench.received == std::string(deselected ? "\x11" : "") + "One\r\x1f\x11Two\r");
  }
}

BOOST_AUTO_TEST_SUITE_END()
