#include "backend/parallel/usblp_link.h"

#include <cerrno>

#include "tests/backend/parallel/simulation.h"

using namespace parallel_simulation;

namespace {

/// Linux's usblp with O_NONBLOCK, and a cable that does the handshake.
struct Cable : Bench, UsblpPort {
  enum class Status { truthful, none, always_paper_out } status = Status::truthful;
  int failure = 0, status_requests = 0;
  Duration unplugged_at = Duration::max();
  /// The transfer's bytes, then those in the cable's own buffer.
  std::string in_flight;
  std::size_t buffer = 0;

  /// The hub reports it some time after the transfer has failed.
  bool known_unplugged() const { return time - 256ms >= unplugged_at; }
  bool transfer_done() const { return in_flight.size() <= buffer || time >= unplugged_at; }

  Written write(std::string_view bytes) override {
    if (known_unplugged()) return {.error = ENODEV};
    if (failure != 0) return {.error = failure};
    if (!transfer_done() || one_in(20)) return {.error = EAGAIN};
    if (one_in(5)) bytes = bytes.substr(0, 1 + random() % bytes.size());
    in_flight += bytes;
    return {bytes.size()};
  }

  Transfer await_transfer(Duration most) override {
    processor_time += 20us;
    const Duration end = time + (one_in(10) ? most / 8 : most);
    while (!transfer_done() && time < end) step(end);
    if (known_unplugged()) return Transfer::unplugged;
    return transfer_done() ? Transfer::done : Transfer::pending;
  }

  std::optional<PrinterLines> lines() override {
    ++status_requests;
    if (status == Status::none || time >= unplugged_at) return std::nullopt;
    PrinterLines seen = printer_lines();
    seen.busy = false;
    seen.paper_out = seen.paper_out || status == Status::always_paper_out;
    return seen;
  }

  void sleep(Duration span) override {
    processor_time += 20us;
    for (const Duration end = time + span; time < end;) step(end);
  }

  void step(Duration end) {
    const bool moving = !in_flight.empty() && time < unplugged_at;
    time = moving ? std::clamp(ready_at(), time, end) : end;
    if (!moving || time < ready_at()) return;
    take(in_flight.front());
    in_flight.erase(0, 1);
  }

  Delivery deliver(const std::string& job) {
    UsblpLink link(*this, *this, *model, "/dev/simulated");
    const Delivery delivery = send_over(link, job);
    // Closing kills the transfer.
    in_flight.clear();
    return delivery;
  }
};

}  // namespace

BOOST_AUTO_TEST_SUITE(usblp)

BOOST_AUTO_TEST_CASE(no_byte_is_lost_doubled_or_reordered_in_a_thousand_troubled_runs) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    Cable cable;
    cable.status = static_cast<Cable::Status>(seed % 3);
    const std::string job = cable.make_trouble(seed);
    BOOST_REQUIRE(cable.deliver(job) == Delivery::whole);
    BOOST_REQUIRE(cable.received == job);
  }
}

BOOST_AUTO_TEST_CASE(mute_cable_that_drops_its_last_transfer_at_close_prints_three_whole_jobs) {
  Cable cable;
  cable.status = Cable::Status::none;
  for (int job = 1; job <= 3; ++job) cable.deliver(report(job) + "END");
  BOOST_TEST(cable.received == report(1) + "END" + report(2) + "END" + report(3) + "END");
  BOOST_TEST(cable.status_requests == 3);
}

BOOST_AUTO_TEST_CASE(paper_out_is_reported_idles_and_resumes_at_the_same_byte) {
  Cable cable;
  cable.run_out_of_paper_after(100, 10min);
  cable.deliver(report(3));
  BOOST_TEST(cable.received == report(3));
  cable.check_paper_out_was_reported_and_cleared();
  BOOST_CHECK(cable.processor_time < 600ms);
}

BOOST_AUTO_TEST_CASE(job_is_not_done_while_paper_out_holds_its_end_in_the_cable) {
  Cable cable;
  cable.buffer = 256;
  cable.run_out_of_paper_after(5, 1min);
  cable.deliver("A short job");
  BOOST_TEST(cable.received == "A short job");
}

BOOST_AUTO_TEST_CASE(cable_that_always_says_paper_out_prints_with_a_warning) {
  Cable cable;
  cable.status = Cable::Status::always_paper_out;
  cable.deliver(report(3));
  BOOST_TEST(cable.received == report(3));
  BOOST_TEST(cable.warnings.size() == 1U);
}

BOOST_AUTO_TEST_CASE(unplugging_at_any_byte_keeps_the_job) {
  for (std::size_t at = 1; at < report(2).size(); ++at) {
    Cable cable;
    cable.on_byte = [&] {
      if (cable.received.size() == at) cable.unplugged_at = cable.time;
    };
    BOOST_CHECK_EXCEPTION(cable.deliver(report(2)), PortError,
                          is_error(PortError::Kind::needs_attention, "unplugged"));
  }
}

BOOST_AUTO_TEST_CASE(unplugging_before_the_first_byte_lets_the_job_wait) {
  Cable cable;
  cable.unplugged_at = 0s;
  BOOST_CHECK_EXCEPTION(cable.deliver(report(1)), PortError,
                        is_error(PortError::Kind::try_again, "unplugged"));
}

BOOST_AUTO_TEST_CASE(write_that_failed_or_may_have_been_submitted_keeps_the_job) {
  for (const int failure : {EIO, EINTR}) {
    Cable cable;
    cable.on_byte = [&] { cable.failure = failure; };
    BOOST_CHECK_EXCEPTION(cable.deliver(report(3)), PortError,
                          is_error(PortError::Kind::needs_attention, "Cannot send"));
  }
}

BOOST_AUTO_TEST_SUITE_END()
