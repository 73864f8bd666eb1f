#include <fmt/format.h>

#include "tests/app/fixture.h"
#include "tests/support/reading.h"

using namespace support;

namespace {

/// As on a Mac, CUPS has none of the driver's programs, and no pdftopdf.
struct QueueForApp {
  TempFolder no_driver;
  TempFolder changes;
  std::unique_ptr<Scheduler> cups;
  VirtualPrinter printer{{"--speed", "1000"}};
  AppServer server;

  QueueForApp() {
    std::filesystem::create_directories(changes.path() / "bin/filter");
    std::filesystem::create_directory(changes.path() / "etc");
    // It stands for Apple's cgpdftopdf, which hands on a PDF.
    output_of({"install", "-m", "755", changes.write("script", "#!/bin/sh\nshift 5\nexec cat \"$@\"\n"),
               changes.file("bin/filter/pdftopdf")});
    cups = std::make_unique<Scheduler>(no_driver.path(), changes.path());
  }

  Outcome set_up(std::vector<std::string> words) {
    words.insert(words.begin(), {BUILD_DIR "/bin/centronics", "setup", "-q", "Dots", "--app"});
    if (std::ranges::count(words, "--app-port") == 0)
      words.insert(words.end(), {"--app-port", std::to_string(server.port())});
    std::string socket = cups->client({"printenv", "CUPS_SERVER"});
    socket.pop_back();
    return run(words, {}, {{"CUPS_SERVER", socket}});
  }

  void set_up_351(std::vector<std::string> words) {
    words.insert(words.end(), {"-d", printer.fast_uri(), "-m", "351"});
    const Outcome outcome = set_up(words);
    BOOST_TEST_REQUIRE(outcome.exit_code == 0, outcome.err);
    wait_until("the queue's PPD",
               [&] { return contains(cups->client({"lpoptions", "-p", "Dots"}), "IPP Everywhere"); });
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(setup_for_the_app, QueueForApp)

BOOST_AUTO_TEST_CASE(a_pdf_from_the_queue_prints_in_type_with_the_paper_and_options_of_the_setup) {
  set_up_351({"--paper", "Custom.8x4in", "-o", "SelectPrinter=True", "-o", "cupsPrintQuality=Draft", "-o",
              "LeftMargin=0.3in", "-o", "cpi=12"});
  BOOST_TEST(server.printer_attribute("print-quality-default") == "draft");
  BOOST_TEST(server.printer_attribute("centronics-cpi-default") == "12");
  const std::string pdf = make_pdf({{576, 288, text(72, 200, 10, "Ten point text")}});
  const Job job = cups->print("Dots", pdf);
  BOOST_TEST_REQUIRE(job.state == "completed", server.job_attribute(1, "job-state-message"));
  const std::string bytes = printer.switch_off();
  const auto paper = print_cleanly({}, bytes);
  BOOST_TEST(paper.dots.empty());
  BOOST_TEST(std::abs(only_word(paper, "Ten").left - 1.3) < 0.06);
  BOOST_TEST(only_word(paper, "point").top < 1.3);
  BOOST_TEST(paper.fed == 4, boost::test_tools::tolerance(0.01));
}

BOOST_AUTO_TEST_CASE(it_prints_a_test_page) {
  set_up_351({"--test-page"});
  BOOST_TEST(server.wait(1) == "completed");
  BOOST_TEST(print_cleanly({}, printer.switch_off()).glyphs.size() > 500U);
}

BOOST_AUTO_TEST_CASE(a_second_run_replaces_the_printer_only_when_told_to) {
  set_up_351({"--paper", "A4"});
  BOOST_TEST(contains(set_up({"-d", printer.fast_uri(), "-m", "353"}).err, "--replace"));
  BOOST_TEST(server.printer_attribute("media-ready") == "iso_a4_210x297mm");
  set_up_351({"--replace", "--paper", "Legal"});
  BOOST_TEST(server.printer_attribute("media-ready") == "na_legal_8.5x14in");
}

BOOST_AUTO_TEST_CASE(what_it_cannot_do_is_refused_before_anything_changes) {
  const auto refuses = [&](const std::vector<std::string>& words, const char* reason) {
    const Outcome outcome = set_up(words);
    BOOST_TEST((outcome.exit_code == 1 && contains(outcome.err, reason)), outcome.err);
  };
  refuses({"-d", "usb://Centronics/351", "-m", "351"}, "cannot reach a usb: device");
  refuses({"-d", printer.fast_uri(), "-m", "351", "-o", "number-up=2"}, "no default for number-up");
  refuses({"--app-port", std::to_string(free_port())}, "does not answer on port");
  BOOST_TEST(set_up({"-d", printer.fast_uri(), "-m", "351", "--dry-run"}).exit_code == 0);
  BOOST_TEST(!lists(server, "printers", "Dots")());
}

BOOST_AUTO_TEST_SUITE_END()
