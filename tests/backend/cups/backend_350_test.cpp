#include <termios.h>

#include <boost/test/unit_test.hpp>

#include "tests/backend/cups/backend_run.h"
#include "tests/backend/frame_job.h"

using support::BackendRun;
using support::frame_of;

BOOST_FIXTURE_TEST_SUITE(the_backend_of_a_350, support::Terminal)

BOOST_AUTO_TEST_CASE(waits_for_xon_and_sends_the_frames_and_nothing_else_at_9600_baud) {
  const std::string job = frame_of("\x11\x13\x10\x05\r\n\xFF", 14);
  BOOST_TEST(BackendRun({.uri = uri("model=350"), .file = job}).finish() == 0);
  say("\x13");
  BackendRun run({.uri = uri("model=350"), .file = job, .copies = "2"});
  BOOST_TEST(run.back_channel() == "\x13");
  BOOST_TEST(received() == job);
  say("\x11");
  BOOST_TEST(run.finish() == 0);
  BOOST_TEST(received() == job + job + job);
  termios tty{};
  BOOST_REQUIRE(tcgetattr(port(), &tty) == 0);
  BOOST_TEST(cfgetospeed(&tty) == speed_t{B9600});
}

BOOST_AUTO_TEST_CASE(holds_a_raw_job_that_would_harm_the_head) {
  BackendRun run({.uri = uri("model=350"), .file = frame_of("\x01\x01", 14, 2)});
  BOOST_TEST(run.finish() == 3);
  BOOST_TEST(run.said("ERROR: Frame 1 of the job"));
  BOOST_TEST(received().empty());
}

BOOST_AUTO_TEST_CASE(stops_a_queue_whose_link_has_7_bits) {
  BackendRun run({.uri = uri("model=350&bits=7"), .file = frame_of("", 14)});
  BOOST_TEST(run.finish() == 4);
  BOOST_TEST(received().empty());
}

BOOST_AUTO_TEST_SUITE_END()
