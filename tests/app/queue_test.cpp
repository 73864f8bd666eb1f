#include <numeric>

#include "tests/app/fixture.h"
#include "tests/app/visitor.h"

using namespace support;

namespace {

constexpr const char* raw_type = "application/vnd.centronics";

/// From `first` to `last`, upwards or downwards.
std::vector<int> numbers(int first, int last) {
  std::vector<int> all(std::abs(last - first) + 1);
  std::iota(all.begin(), all.end(), std::min(first, last));
  if (first > last) std::ranges::reverse(all);
  return all;
}

std::string cheque(int number) { return fmt::format("Cheque {}\r\n\f", number); }

/// The application, with a printer that is a file. Each cheque's number is also its job's id.
struct Cheques {
  AppServer server;
  std::string file = server.folder().write("printed", "");

  Cheques() { server.add_printer("file://" + file); }

  void submit(int first, int last) const {
    for (const int number : numbers(first, last))
      BOOST_TEST_REQUIRE(server.submit(cheque(number), raw_type) == number);
  }

  void check_printed(const std::vector<int>& order) const {
    std::string wanted;
    for (const int number : order) {
      BOOST_TEST(server.wait(number) == "completed");
      wanted += cheque(number);
    }
    BOOST_TEST(read_file(file) == wanted);
  }
};

/// The ids on the page of printed jobs, from the top.
std::vector<int> drawn_jobs(const AppServer& server) {
  const std::string page = server.get("/Dots/paper");
  const std::string heading = "<h2>Job ";
  std::vector<int> ids;
  for (std::size_t at = page.find(heading); at != std::string::npos; at = page.find(heading, at + 1))
    ids.push_back(std::stoi(page.substr(at + heading.size())));
  return ids;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(job_queue)

BOOST_AUTO_TEST_CASE(jobs_that_wait_behind_another_print_in_the_order_that_they_came) {
  const AppServer server;
  const std::string port = server.folder().file("port");
  server.add_printer("centronics:" + port);
  std::string wanted;
  for (const int number : numbers(1, 6)) {
    const std::string text = fmt::format("Cheque {}\n", number);
    BOOST_TEST(server.submit(text, text_type) == number);
    wanted += text_bytes(text);
  }
  VirtualPrinter printer({"--speed", "1000", "--link", port});
  for (const int number : numbers(1, 6)) BOOST_TEST(server.wait(number) == "completed");
  BOOST_TEST(printer.switch_off() == wanted);
}

BOOST_FIXTURE_TEST_CASE(jobs_that_come_while_others_start_and_end_print_in_order, Cheques) {
  server.perform(IPP_OP_PAUSE_PRINTER);
  submit(1, 20);
  server.perform(IPP_OP_RESUME_PRINTER);
  submit(21, 60);
  check_printed(numbers(1, 60));
}

BOOST_FIXTURE_TEST_CASE(new_jobs_that_were_held_print_in_order, Cheques) {
  server.perform(IPP_OP_HOLD_NEW_JOBS);
  submit(1, 5);
  server.perform(IPP_OP_RELEASE_HELD_NEW_JOBS);
  check_printed(numbers(1, 5));
}

BOOST_FIXTURE_TEST_CASE(a_held_job_is_passed_over_and_a_released_one_has_its_place_back, Cheques) {
  server.perform(IPP_OP_PAUSE_PRINTER);
  submit(1, 5);
  server.perform(IPP_OP_HOLD_JOB, 2);
  server.perform(IPP_OP_HOLD_JOB, 3);
  server.perform(IPP_OP_RELEASE_JOB, 3);
  server.perform(IPP_OP_RESUME_PRINTER);
  check_printed({1, 3, 4, 5});
  server.perform(IPP_OP_RELEASE_JOB, 2);
  check_printed({1, 3, 4, 5, 2});
}

BOOST_FIXTURE_TEST_CASE(waiting_jobs_keep_their_order_through_a_restart, Cheques) {
  server.perform(IPP_OP_PAUSE_PRINTER);
  submit(1, 5);
  server.wait_for_saved("filename=", 5);
  server.kill_and_restart();
  submit(6, 6);
  check_printed(numbers(1, 6));
}

BOOST_FIXTURE_TEST_CASE(cancelling_all_jobs_leaves_none_waiting, Cheques) {
  server.perform(IPP_OP_PAUSE_PRINTER);
  submit(1, 5);
  server.perform(IPP_OP_CANCEL_JOBS);
  BOOST_TEST(server.job_ids("not-completed").empty());
  BOOST_TEST(server.job_ids("completed") == numbers(5, 1), boost::test_tools::per_element());
}

// The moment cannot be chosen, so there are many tries. The web page's Cancel ends a job twice at will.
BOOST_FIXTURE_TEST_CASE(a_job_that_ends_twice_is_listed_once, Cheques) {
  constexpr int tries = 30;
  for (const int number : numbers(1, tries)) {
    submit(number, number);
    server.perform(IPP_OP_CANCEL_JOBS);
    server.wait(number);
  }
  Visitor(fmt::format("http://localhost:{}", server.port()), std::nullopt)
      .post("/Dots/jobs", {"action=cancel-job", "job-id=1"});
  wait_until("the last job to end", printer_has(server, "printer-state", "idle"));
  BOOST_TEST(server.job_ids("completed") == numbers(tries, 1), boost::test_tools::per_element());
}

BOOST_FIXTURE_TEST_CASE(the_last_hundred_finished_jobs_are_kept, Cheques) {
  const std::string job = R"(Job created="1000" name="a" username="b" format="text/plain")";
  // PAPPL gives no time of completion to a job whose document it lost in a crash.
  std::string history = fmt::format("NextJobId 131\n{} id=\"1\" state=\"8\"\n", job);
  for (const int id : numbers(2, 130))
    history += fmt::format("{} id=\"{}\" state=\"9\" completed=\"1000\"\n", job, id);
  std::string state = server.wait_for_saved("</Printer>");
  server.kill_and_restart(state.insert(state.find("</Printer>"), history));
  submit(131, 131);
  check_printed({131});
  server.wait_for_saved("ImpressionsCompleted 2");
  server.kill_and_restart();
  wait_until("old jobs to be forgotten", [&] { return server.job_ids("all").size() <= 100; });
  BOOST_TEST(server.job_ids("all") == numbers(131, 32), boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(the_virtual_printer_draws_fifteen_waiting_jobs_and_keeps_the_last_ten) {
  const AppServer server;
  server.add_printer("virtual://paper");
  server.perform(IPP_OP_PAUSE_PRINTER);
  for (const int number : numbers(1, 15))
    BOOST_TEST(server.submit(cheque(number), raw_type, {"media=oe_4x1.5_4x1.5in"}) == number);
  server.perform(IPP_OP_HOLD_JOB, 1);
  server.perform(IPP_OP_RESUME_PRINTER);
  for (const int number : numbers(2, 15)) BOOST_TEST(server.wait(number) == "completed");
  server.perform(IPP_OP_RELEASE_JOB, 1);
  BOOST_TEST(server.wait(1) == "completed");
  const std::vector<int> last_ten{1, 15, 14, 13, 12, 11, 10, 9, 8, 7};
  BOOST_TEST(drawn_jobs(server) == last_ten, boost::test_tools::per_element());
  BOOST_TEST(server.get("/Dots/page.png?1-1").starts_with("\x89PNG"));
}

BOOST_AUTO_TEST_CASE(the_virtual_printer_draws_each_copy_once) {
  const AppServer server;
  server.add_printer("virtual://paper");
  BOOST_TEST(server.wait(server.submit(cheque(1), raw_type, {"copies=3"})) == "completed");
  BOOST_TEST(count_of(server.get("/Dots/paper"), "page.png?1-") == 3);
  BOOST_TEST((server.get("/Dots/page.png?1-3") == server.get("/Dots/page.png?1-1")));
  BOOST_TEST(server.wait(server.submit("text\n", text_type, {"copies=2"})) == "completed");
  BOOST_TEST(count_of(server.get("/Dots/paper"), "page.png?2-") == 2);
}

BOOST_AUTO_TEST_SUITE_END()
