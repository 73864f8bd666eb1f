#include <thread>

#include "tests/cups/fixture.h"
#include "tests/support/virtual_printer.h"

using namespace through_cups;
using support::contains;
using support::numbered_lines;
using support::VirtualPrinter;

namespace {

std::string queue_for(const VirtualPrinter& printer) {
  return scheduler().add_queue(ppd_path("351"), {}, printer.fast_uri());
}

std::string filtered(const std::string& document) {
  return bytes_of(scheduler().print(plain_queue(), document));
}

bool says_media_empty(const std::string& queue) {
  return contains(scheduler().client({"lpstat", "-l", "-p", queue}), "media-empty");
}

bool is_printing(const std::string& queue) {
  return contains(scheduler().client({"lpstat", "-p", queue}), "now printing");
}

}  // namespace

BOOST_AUTO_TEST_SUITE(serial)

BOOST_AUTO_TEST_CASE(a_job_larger_than_the_buffer_arrives_whole) {
  VirtualPrinter printer({"--speed", "5"});
  const std::string text = numbered_lines(70);
  const support::Job job = scheduler().print(queue_for(printer), text);
  bytes_of(job);
  BOOST_TEST(job.warnings.empty(), job.log);
  BOOST_TEST(printer.switch_off() == filtered(text));
}

BOOST_AUTO_TEST_CASE(a_job_is_not_complete_while_xoff_holds_back_its_end) {
  // The end of the paper brings XOFF when the host has only ten lines left to send.
  VirtualPrinter printer({"--speed", "1000", "--paper-out-after", "1"});
  const std::string file = numbered_lines(10, "\r\n") + "\f" + numbered_lines(10, "\r\n") + "\f";
  const std::string queue = queue_for(printer);
  const int id = scheduler().submit(queue, file, {"raw"});
  printer.program().wait_for_message("out of paper");
  // Several times what the rest would take on the wire.
  std::this_thread::sleep_for(std::chrono::seconds(2));
  BOOST_TEST(is_printing(queue));
  BOOST_TEST(printer.printed().size() == file.size() / 2);
  printer.reload();
  bytes_of(scheduler().wait(id));
  BOOST_TEST(printer.switch_off() == file);
}

BOOST_AUTO_TEST_CASE(after_a_cancel_the_next_job_prints_at_the_top_of_a_form) {
  VirtualPrinter printer;
  const std::string queue = queue_for(printer);
  const std::string text = numbered_lines(600);
  const int id = scheduler().submit(queue, text, {"lpi=8"});
  printer.wait_for_bytes(300);
  scheduler().cancel(id);
  BOOST_TEST(scheduler().wait(id).state == "canceled");
  bytes_of(scheduler().print(queue, "Z\n"));
  const std::string bytes = printer.switch_off();
  BOOST_TEST(bytes.size() < text.size() / 2);
  support::check_next_job_starts_a_form(bytes, filtered("Z\n"));
}

BOOST_AUTO_TEST_CASE(the_queue_says_media_empty_and_resumes_at_the_same_byte) {
  VirtualPrinter printer({"--speed", "1000", "--paper-out-after", "1"});
  const std::string queue = queue_for(printer);
  const std::string text = "First form\n\f" + numbered_lines(45);
  const int id = scheduler().submit(queue, text);
  support::wait_until("media-empty", [&] { return says_media_empty(queue); });
  BOOST_TEST(is_printing(queue));
  printer.reload();
  BOOST_TEST(scheduler().wait(id).state == "completed");
  BOOST_TEST(!says_media_empty(queue));
  BOOST_TEST(printer.switch_off() == filtered(text));
}

BOOST_AUTO_TEST_SUITE_END()
