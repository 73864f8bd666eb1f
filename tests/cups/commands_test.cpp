#include "system/report.h"
#include "tests/cups/fixture.h"
#include "tests/filters/fixture.h"
#include "tests/support/virtual_printer.h"

using namespace through_cups;
using support::contains;
using support::VirtualPrinter;

namespace {

const std::string status_request = "#CUPS-COMMAND\nReportStatus\nReportLevels\n";

support::Outcome run_commands(const std::string& file) {
  return support::run_filter("commandtocentronics", "application/vnd.cups-command", file);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(commands)

BOOST_AUTO_TEST_CASE(every_model_prints_its_self_test_page) {
  for (const std::string& model : models()) {
    const std::string queue = scheduler().add_queue(ppd_path(model));
    const support::Job job =
        scheduler().print(queue, "#CUPS-COMMAND\r\n# A comment\r\nprintselftestpage\r\n");
    BOOST_TEST(job.pages == 1);
    BOOST_TEST(job.warnings.empty());
    BOOST_TEST(emulate({bytes_of(job)}, model).glyphs.size() > 300U);
  }
}

BOOST_AUTO_TEST_CASE(the_self_test_page_follows_the_queues_options) {
  const std::string queue = scheduler().add_queue(ppd_path("351"), {"LoadedForm=9.5x12"});
  const Paper paper = emulate({bytes_of(scheduler().print(queue, "#CUPS-COMMAND\nPrintSelfTestPage\n"))});
  BOOST_TEST(rows_fed(paper) == 12 * rows_per_inch);
}

BOOST_AUTO_TEST_CASE(a_status_request_moves_no_paper) {
  VirtualPrinter printer;
  const std::string queue = scheduler().add_queue(ppd_path("351"), {}, printer.fast_uri());
  const support::Job job = scheduler().print(queue, status_request);
  BOOST_TEST(job.state == "completed");
  BOOST_TEST(contains(job.log, "STATE: -media-empty"), job.log);
  BOOST_TEST(job.pages == 0);
  const Paper paper = emulate({printer.switch_off()});
  BOOST_TEST(paper.fed == 0);
  BOOST_TEST(paper.passes == 0);
}

BOOST_AUTO_TEST_CASE(a_status_request_finds_that_the_paper_is_out) {
  VirtualPrinter printer({"--speed", "1000", "--paper-out-after", "1"});
  const std::string queue = scheduler().add_queue(ppd_path("351"), {}, printer.fast_uri());
  // Straight to the port, so that the queue knows nothing of it.
  support::run({"sh", "-c", R"(printf 'A\r\f' >"$0")", printer.port()});
  printer.program().wait_for_message("out of paper");
  const int id = scheduler().submit(queue, status_request);
  const auto state = [&] { return scheduler().client({"lpstat", "-l", "-p", queue}); };
  support::wait_until("the filter's answer",
                      [&] { return contains(state(), std::string(centronics::paper_out_message)); });
  BOOST_TEST(contains(state(), "media-empty"));
  printer.reload();
  BOOST_TEST(scheduler().wait(id).state == "completed");
  BOOST_TEST(!contains(state(), "media-empty"));
}

BOOST_AUTO_TEST_CASE(with_no_backend_to_ask_no_state_is_made_up) {
  const auto outcome = run_commands(status_request);
  BOOST_TEST(outcome.exit_code == 0);
  BOOST_TEST(outcome.out.empty());
  BOOST_TEST(outcome.err.starts_with("WARNING: "));
  BOOST_TEST(!contains(outcome.err, "STATE"));
}

BOOST_AUTO_TEST_CASE(an_unknown_command_is_only_a_warning) {
  const auto outcome =
      run_commands("#CUPS-COMMAND\nClean all\nSTATE: +paused\n\x1b" + std::string(5000, 'x'));
  BOOST_TEST(outcome.exit_code == 0);
  BOOST_TEST(outcome.out.empty());
  BOOST_TEST(support::count_of(outcome.err, "\n") == 3);
  BOOST_TEST(support::count_of("\n" + outcome.err, "\nWARNING: ") == 3);
}

BOOST_AUTO_TEST_CASE(a_file_of_another_kind_is_refused) {
  support::check_refused(run_commands("PrintSelfTestPage\n"), "#CUPS-COMMAND");
}

BOOST_AUTO_TEST_SUITE_END()
