#include <sys/file.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <csignal>
#include <string>

#include "tests/backend/cups/backend_run.h"
#include "tests/support/cannot_run.h"
#include "tests/support/run.h"

using namespace std::string_literals;
using support::await;
using support::BackendRun;

namespace {

constexpr int hold_job = 3;
constexpr int stop_queue = 4;
constexpr int retry_later = 6;

struct Port : support::Terminal {
  std::string plain = uri("bits=8&status=off&baud=19200");

  void await_bytes(std::string_view bytes) {
    await([&] { return received().ends_with(bytes); });
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(the_backend, Port)

BOOST_AUTO_TEST_CASE(passes_every_byte_unchanged) {
  std::string bytes;
  for (int byte = 0; byte < 256; ++byte) bytes += static_cast<char>(byte);
  BackendRun run({.uri = plain, .file = bytes});
  BOOST_TEST(run.finish() == 0);
  BOOST_TEST(received() == bytes);
}

BOOST_AUTO_TEST_CASE(sends_bit_7_set_or_as_the_parity_where_a_port_has_only_8_bits) {
  for (const char* keys : {"parity=none", "parity=even", "parity=odd"})
    BOOST_TEST(BackendRun({.uri = uri("status=off+"s + keys), .file = "AC"}).finish() == 0);
  BOOST_TEST(received() == "\xC1\xC3\x41\xC3\xC1\x43");
}

BOOST_AUTO_TEST_CASE(leaves_the_port_raw_at_the_new_speed_with_dtr_up) {
  BOOST_TEST(BackendRun({.uri = uri("status=off&baud=134.5&bits=8&stop=2"), .file = "A"}).finish() == 0);
  termios tty{};
  BOOST_REQUIRE(tcgetattr(port(), &tty) == 0);
  BOOST_TEST(cfgetospeed(&tty) == speed_t{B134});
  BOOST_TEST((tty.c_cflag & (CLOCAL | CSTOPB | HUPCL | CRTSCTS)) == tcflag_t{CLOCAL | CSTOPB});
  BOOST_TEST((tty.c_iflag & (IXON | IXOFF | IXANY)) == 0U);
  BOOST_TEST((tty.c_lflag & ECHO) == 0U);
}

BOOST_AUTO_TEST_CASE(obeys_an_xoff_that_came_between_jobs) {
  BOOST_TEST(BackendRun({.uri = plain, .file = "A"}).finish() == 0);
  say("\x13");
  BackendRun run({.uri = plain, .file = "B"});
  BOOST_TEST(run.back_channel() == "\x13");
  BOOST_TEST(received() == "A");
  say("\x11");
  BOOST_TEST(run.finish() == 0);
  BOOST_TEST(received() == "AB");
}

BOOST_AUTO_TEST_CASE(makes_copies_of_a_raw_file_but_not_of_a_filters_output) {
  BackendRun raw({.uri = plain, .file = "A\f", .copies = "3", .options = "PageSize=Nonsense"});
  BOOST_TEST(raw.finish() == 0);
  BOOST_TEST(raw.said("PAGE: 3 1\n"));
  BOOST_TEST(!raw.said("PAGE: 4"));
  BackendRun filtered({.uri = plain, .copies = "3"});
  filtered.feed("B\f");
  BOOST_TEST(filtered.finish() == 0);
  BOOST_TEST(!filtered.said("PAGE:"));
  BOOST_TEST(received() == "A\fA\fA\fB\f");
}

BOOST_AUTO_TEST_CASE(sends_nothing_for_an_empty_job) {
  BOOST_TEST(BackendRun({.uri = uri("")}).finish() == 0);
  BOOST_TEST(BackendRun({.uri = uri(""), .file = "", .copies = "9"}).finish() == 0);
  BOOST_TEST(received() == "");
}

BOOST_AUTO_TEST_CASE(reports_paper_out_and_recovery) {
  BackendRun run({.uri = uri("bits=8"), .file = "A"});
  await_bytes("\x10\x05");
  say("\x10\x03");
  run.await_words("STATE: +media-empty\n");
  run.request(5);
  BOOST_TEST(run.answer() == "\5\1\0\1\x22"s);
  say("\x11");
  await_bytes("A\x10\x05");
  say("\x10\0"s);
  BOOST_TEST(run.finish() == 0);
  BOOST_TEST(run.said("STATE: -media-empty\n"));
}

BOOST_AUTO_TEST_CASE(answers_the_side_channel) {
  BackendRun run({.uri = plain});
  const auto ask = [&](char command) {
    run.request(command);
    return run.answer();
  };
  BOOST_TEST(ask(1) == "\1\7\0\0"s);
  BOOST_TEST(ask(3) == "\3\1\0\1\1"s);
  BOOST_TEST(ask(4).substr(4) == "MFG:Centronics;MDL:351;");
  BOOST_TEST(ask(5) == "\5\1\0\1\1"s);
  BOOST_TEST(ask(8) == "\10\1\0\1\1"s);
  const std::string text(500, 'A');
  run.feed(text);
  BOOST_TEST(ask(2) == "\2\1\0\0"s);
  BOOST_TEST(received() == text);
  BOOST_TEST(run.finish() == 0);
}

BOOST_AUTO_TEST_CASE(does_not_take_the_port_for_a_missing_back_channel) {
  BackendRun run({.uri = plain, .channels = false});
  run.feed("A");
  await_bytes("A");
  say("noise");
  run.feed("B");
  BOOST_TEST(run.finish() == 0);
  BOOST_TEST(received() == "AB");
}

BOOST_AUTO_TEST_CASE(reads_on_after_a_cancel_to_finish_a_sequence) {
  BackendRun run({.uri = plain});
  run.feed("A\x1B[");
  await_bytes("[");
  kill(run.pid(), SIGTERM);
  run.feed("4mNEVER PRINTED, SINCE THE JOB HAS BEEN CANCELLED\r\n");
  BOOST_TEST(run.finish() == 0);
  BOOST_TEST(received().starts_with("A\x1B[4m"));
  BOOST_TEST(received().find("CANCELLED") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(waits_for_a_busy_port_and_says_so) {
  BOOST_REQUIRE(flock(port(), LOCK_EX) == 0);
  BackendRun run({.uri = plain, .file = "A"});
  BackendRun cancelled({.uri = plain, .file = "B"});
  run.await_words("Another program is using " + path());
  cancelled.await_words("Waiting for the port");
  kill(cancelled.pid(), SIGTERM);
  BOOST_TEST(cancelled.finish() == 0);
  BOOST_TEST(!run.said("STATE: -connecting-to-device"));
  BOOST_TEST(received() == "");
  flock(port(), LOCK_UN);
  BOOST_TEST(run.finish() == 0);
  BOOST_TEST(run.said("STATE: -connecting-to-device"));
  BOOST_TEST(received() == "A");
}

BOOST_AUTO_TEST_CASE(is_not_root_while_it_reads_a_job) {
  if (geteuid() != 0) return support::cannot_run("only root can start the backend as root");
  if (access("/proc/self/status", R_OK) != 0) return support::cannot_run("it needs Linux's /proc");
  BackendRun run({.uri = plain});
  run.feed("A");
  await_bytes("A");
  const std::string status = support::output_of({"cat", "/proc/" + std::to_string(run.pid()) + "/status"});
  BOOST_TEST(status.find("Uid:\t0") == std::string::npos);
  BOOST_TEST(status.find("Gid:\t0") == std::string::npos);
  BOOST_TEST(status.find("CapPrm:\t0000000000000000") != std::string::npos);
  BOOST_TEST(run.finish() == 0);
}

BOOST_AUTO_TEST_CASE(names_the_device_and_the_remedy_when_permission_is_denied) {
  BOOST_REQUIRE(chmod(path().c_str(), 0) == 0);
  BackendRun run({.uri = plain, .unprivileged = true});
  BOOST_TEST(run.finish() == stop_queue);
  BOOST_TEST(run.said("ERROR: Permission to open " + path() + " is denied. Join the group"));
}

BOOST_AUTO_TEST_CASE(keeps_the_job_when_the_port_is_unplugged_in_mid_job) {
  BackendRun run({.uri = plain, .file = std::string(100000, 'A')});
  await_bytes("A");
  unplug();
  BOOST_TEST(run.finish() == stop_queue);
  BOOST_TEST(run.said("ERROR: The port " + path() + " was lost"));
  BOOST_TEST(!run.said("PAGE:"));
}

BOOST_AUTO_TEST_CASE(waits_for_a_missing_adapter_and_prints_when_it_is_plugged_in) {
  const support::TempFolder folder;
  BackendRun run({.uri = "centronics:" + folder.file("gone%0ASTATE:%20x?bits=8&status=off"), .file = "A"});
  run.await_words("INFO: Waiting for the port. There is no port at " + folder.file("gone STATE: x"));
  BOOST_TEST((run.said("STATE: +offline-report") && !run.said("STATE: -")));
  std::filesystem::create_symlink(path(), folder.file("gone\nSTATE: x"));
  BOOST_TEST(run.finish() == 0);
  BOOST_TEST((run.said("STATE: -offline-report") && !run.said("ERROR:")));
  BOOST_TEST(received() == "A");
}

BOOST_AUTO_TEST_CASE(asks_for_a_retry_when_a_required_answer_does_not_come) {
  BOOST_TEST(BackendRun({.uri = uri("status=required"), .file = "A"}).finish() == retry_later);
}

BOOST_AUTO_TEST_CASE(selects_the_printer_first_if_asked_to) {
  BOOST_TEST(BackendRun({.uri = plain, .file = "A", .options = "SelectPrinter=True"}).finish() == 0);
  BOOST_TEST(received() == "\021A");
}

BOOST_AUTO_TEST_CASE(refuses_what_is_not_a_port) {
  const support::TempFolder folder;
  const std::string file = folder.write("file", "kept");
  for (const std::string& device : {file, folder.path().string(), "/dev/null"s}) {
    BackendRun run({.uri = "centronics:" + device, .file = "A"});
    BOOST_TEST(run.finish() == stop_queue);
    BOOST_TEST(run.said(device + " is not a serial or parallel port"));
  }
  BOOST_TEST(support::read_file(file) == "kept");
}

BOOST_AUTO_TEST_CASE(stops_the_queue_for_a_link_that_cannot_work) {
  for (const auto& [keys, words] : {std::pair{"flow=dsr", "has no modem lines"},
                                    {"model=703", "no serial interface"},
                                    {"bits=8&parity=odd", "cannot send 8 data bits"},
                                    {"speed=1", "unknown key"}}) {
    BackendRun run({.uri = uri(keys), .file = "A"});
    BOOST_TEST(run.finish() == stop_queue);
    BOOST_TEST((run.said(words) && run.said(path())), run.log());
  }
  BOOST_TEST(received() == "");
}

BOOST_AUTO_TEST_CASE(holds_a_job_that_seven_bits_cannot_carry) {
  BOOST_TEST(BackendRun({.uri = uri("status=off"), .file = "\xE9"}).finish() == hold_job);
  BOOST_TEST(received() == "");
}

BOOST_AUTO_TEST_SUITE_END()
