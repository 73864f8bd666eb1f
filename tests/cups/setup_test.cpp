#include <filesystem>
#include <fstream>

#include "cli/pseudo_terminal.h"
#include "tests/cups/fixture.h"
#include "tests/support/virtual_printer.h"

using namespace support;
using through_cups::ppd_path;
using through_cups::scheduler;

namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

const std::string program = BUILD_DIR "/bin/centronics";

bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

fs::path socket_of(const Scheduler& cups) {
  const std::string line = cups.client({"printenv", "CUPS_SERVER"});
  return line.substr(0, line.size() - 1);
}

Outcome command(Words words, const Scheduler& cups = scheduler(), Environment more = {}) {
  words.insert(words.begin(), program);
  more["CUPS_SERVER"] = socket_of(cups);
  return run(words, {}, more);
}

Outcome set_up(const std::string& queue, const std::string& device, Words words = {},
               const std::string& model = "351") {
  words.insert(words.begin(), {"setup", "-q", queue, "-d", device, "-m", model, "--ppd", ppd_path(model)});
  return command(words);
}

void succeeds(const Outcome& outcome) {
  BOOST_TEST_REQUIRE(outcome.exit_code == 0, outcome.out << outcome.err);
}

std::string settings_of(const std::string& queue) {
  return scheduler().client({"lpstat", "-v", queue}) +
         read_file(socket_of(scheduler()).parent_path() / "etc/ppd" / (queue + ".ppd"));
}

/// A program in the scheduler's own folders, which answers as a driver's list or a backend would.
void install_script(const Scheduler& cups, const std::string& name, const std::string& script) {
  const fs::path path = socket_of(cups).parent_path() / "bin" / name;
  fs::create_directories(path.parent_path());
  output_of({"install", "-m", "755", TempFolder().write("script", "#!/bin/sh\n" + script), path});
}

/// Not by cupsctl, which would start from the system's cupsd.conf, with its ports.
void limit_jobs_to_a_second(const Scheduler& cups) {
  const fs::path root = socket_of(cups).parent_path();
  std::ofstream(root / "etc/cupsd.conf", std::ios::app) << "MaxJobTime 1\n";
  for (const fs::directory_entry& process : fs::directory_iterator("/proc")) {
    std::error_code gone;
    if (fs::read_symlink(process.path() / "exe", gone) == root / "bin/cupsd")
      kill(std::stoi(process.path().filename()), SIGHUP);
  }
  wait_until("the reload", [&] {
    const std::string log = read_file(root / "log/error_log");
    return log.find("reload complete") != log.rfind("reload complete");
  });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(setup)

BOOST_AUTO_TEST_CASE(a_new_queue_prints_its_test_page_and_reports_ready) {
  VirtualPrinter printer;
  const Outcome outcome = set_up("fresh", printer.fast_uri(), {"--paper", "9.5x12", "--test-page"});
  succeeds(outcome);
  const std::size_t id = outcome.out.find("job fresh-") + 10;
  BOOST_TEST(scheduler().wait(std::stoi(outcome.out.substr(id))).state == "completed");
  BOOST_TEST(has(settings_of("fresh"), "*DefaultLoadedForm: 9.5x12"));
  BOOST_TEST(command({"status", "-q", "fresh"}).out == "The printer is ready.\n");
  BOOST_TEST(print_cleanly({}, printer.switch_off()).glyphs.size() > 200U);
  scheduler().client({"/usr/sbin/cupsdisable", "fresh"});
  BOOST_TEST(command({"status", "-q", "fresh"}).exit_code == 7);
}

BOOST_AUTO_TEST_CASE(a_second_run_keeps_the_owners_options_and_link) {
  const VirtualPrinter printer;
  succeeds(set_up("twice", printer.port(), {"--paper", "A4", "--baud", "1200", "-o", "cpi=12"}));
  const std::string before = settings_of("twice");
  BOOST_TEST(has(before, "?baud=1200"));
  BOOST_TEST(has(before, "*Defaultcpi: 12"));
  succeeds(command({"setup", "-q", "twice"}));
  succeeds(set_up("twice", printer.port(), {"--paper", "A4"}));
  BOOST_TEST(settings_of("twice") == before);
  BOOST_TEST(has(set_up("twice", printer.port(), {}, "353").err, "--replace"));
  BOOST_TEST(settings_of("twice") == before);
  succeeds(set_up("twice", printer.port(), {"--replace"}, "353"));
  BOOST_TEST(has(settings_of("twice"), "CommandSet"));
}

BOOST_AUTO_TEST_CASE(another_drivers_queue_is_left_alone) {
  const VirtualPrinter printer;
  scheduler().client({"/usr/sbin/lpadmin", "-p", "laser", "-v", "capture:/"});
  const Outcome outcome = set_up("laser", printer.port());
  BOOST_TEST(outcome.exit_code == 1);
  BOOST_TEST(has(outcome.err, "--queue"));
  BOOST_TEST(has(scheduler().client({"lpstat", "-v", "laser"}), "capture:/"));
}

BOOST_AUTO_TEST_CASE(a_job_outlives_max_job_time_and_status_says_why_it_waits) {
  Scheduler cups(BUILD_DIR);
  limit_jobs_to_a_second(cups);
  VirtualPrinter printer({"--speed", "1000", "--paper-out-after", "0"});
  succeeds(command({"setup", "-d", printer.uri(), "--ppd", ppd_path("351")}, cups));
  const int patient = cups.submit("centronics", "Hello\n");
  wait_until("paper out",
             [&] { return has(cups.client({"lpstat", "-l", "-p", "centronics"}), "media-empty"); });
  // A later job, on a queue made by hand, shows that the limit has passed.
  const int later = cups.submit(cups.add_queue(ppd_path("351"), {}, "capture:/stall"), numbered_lines(9000));
  BOOST_TEST(cups.wait(later).state == "canceled");
  BOOST_TEST(command({"status"}, cups).exit_code == 5);
  printer.reload();
  BOOST_TEST(cups.wait(patient).state == "completed");
}

BOOST_AUTO_TEST_CASE(the_installed_driver_comes_from_the_scheduler) {
  const Scheduler cups(BUILD_DIR);
  install_script(
      cups, "driver/mock",
      "if [ $1 = list ]; then echo '\"mock:centronics-703.ppd\" en \"Centronics\" \"Centronics 703\"'\n"
      "else cat <<'END'\n" +
          read_file(ppd_path("703")) + "END\nfi\n");
  install_script(cups, "backend/usb", "");
  succeeds(command({"setup", "-m", "703", "-d", "usb://Unknown/Printer"}, cups));
  BOOST_TEST(has(cups.client({"lpoptions", "-p", "centronics"}), "Centronics 703, "));
  if (!has(cups.client({"/usr/sbin/lpinfo", "-m"}), "centronics-352.ppd")) {
    BOOST_TEST(has(command({"setup", "-q", "b", "-m", "352", "-d", "usb://Unknown/Printer"}, cups).err,
                   "Install the driver"));
  }
}

BOOST_AUTO_TEST_CASE(listing_ports_does_not_run_cupss_usb_backend) {
  const Scheduler cups(BUILD_DIR);
  const fs::path trace = socket_of(cups).parent_path() / "printed/usb-ran";
  install_script(cups, "backend/usb", ": >" + trace.string() + "\necho 'direct usb://a/b \"a\" \"b\"'\n");
  succeeds(command({"setup", "--list"}, cups));
  cups.client({"/usr/sbin/lpinfo", "--include-schemes", "centronics", "-v"});
  BOOST_TEST(!fs::exists(trace));
  cups.client({"/usr/sbin/lpinfo", "--include-schemes", "usb", "-v"});
  BOOST_TEST(fs::exists(trace));
}

BOOST_AUTO_TEST_CASE(stop_bits_go_into_the_uri) {
  const support::VirtualPrinter printer;
  const Outcome outcome = set_up("one-stop", printer.port(), {"--stop", "1", "--dry-run"}, "sprinter40");
  succeeds(outcome);
  BOOST_TEST(has(outcome.out, printer.port() + "?stop=1"), outcome.out);
}

BOOST_AUTO_TEST_CASE(on_a_terminal_it_asks_and_asks_again_after_a_wrong_answer) {
  const VirtualPrinter printer;
  centronics::cli::PseudoTerminal terminal;
  Background asking({"/usr/bin/env", "CUPS_SERVER=" + socket_of(scheduler()).string(), program, "setup", "-q",
                     "asked", "--ppd", ppd_path("353")},
                    terminal.path());
  for (const std::string& answer : Words{printer.port(), "999", "353", "", "2", "a4", "n"}) {
    std::string shown;
    wait_until("a question", [&] {
      shown += terminal.read(4096);
      return has(shown, "Your choice") || has(shown, "[Y/n]");
    });
    terminal.write(answer + "\n");
  }
  BOOST_TEST(asking.wait().exit_code == 0);
  BOOST_TEST(has(settings_of("asked"), printer.port() + "?baud=4800"));
  BOOST_TEST(has(settings_of("asked"), "*DefaultPageSize: A4"));
}

BOOST_AUTO_TEST_CASE(a_probe_goes_to_a_queue_with_its_model_and_options) {
  const std::string queue = scheduler().add_queue(ppd_path("353"), {"CommandSet=ANSI"});
  const Outcome outcome = command({"probe", "--queue", queue});
  succeeds(outcome);
  const Job job = scheduler().wait(std::stoi(outcome.out.substr(outcome.out.rfind('-') + 1)));
  BOOST_TEST((job.bytes == command({"probe", "-m", "353", "-o", "CommandSet=ANSI"}).out));
  BOOST_TEST(!job.bytes.empty());
}

BOOST_AUTO_TEST_CASE(on_a_terminal_a_350_is_asked_about_its_generator_and_the_probe_for_its_answers) {
  const auto typed = [](const std::string& arguments, const std::string& keys) {
    return run({"script", "-qec", program + " " + arguments, "/dev/null"}, keys,
               {{"CUPS_SERVER", socket_of(scheduler())}});
  };
  succeeds(typed(
      "setup -q own350 -d socket://localhost:9 -m 350 --paper Letter --unchecked --no-test-page --ppd " +
          ppd_path("350"),
      "\n"));
  BOOST_TEST(has(settings_of("own350"), "*DefaultFontAddress: Either"));
  // A2 is skipped, A17 is mistyped at first, and A19 is answered by its number in the list.
  const Outcome answered = typed("probe -q own350 --ask", "\n99\n110\nno\n1\n");
  succeeds(answered);
  BOOST_TEST((has(answered.out, "Give 100, 110 or 66") && has(answered.out, "Typeface=Multipass will work")));
  BOOST_TEST((has(settings_of("own350"), "*DefaultColumnsPerInch: 110") &&
              has(settings_of("own350"), "*DefaultFontAddress: 32")));
  BOOST_TEST(has(command({"probe", "-q", "own350", "--ask"}).err, "--answer TEST=ANSWER"));
}

BOOST_AUTO_TEST_CASE(a_353_s_steps_enter_each_value_and_save_them) {
  const Outcome outcome =
      set_up("steps", "socket://localhost:9", {"--dry-run", "-o", "CommandSet=ANSI"}, "353");
  for (const char* words : {"ENTER after each value", "Function 12  1 ", "MEMORY shows, and then ENTER"})
    BOOST_TEST(has(outcome.out, words), words);
}

BOOST_AUTO_TEST_CASE(the_probe_s_answers_become_the_queue_s_defaults_even_with_a_released_ppd) {
  for (const std::string& ppd :
       {ppd_path("350"), std::string(SOURCE_DIR "/tests/released/ppd/centronics-350.ppd")}) {
    succeeds(command({"setup", "-q", "probed", "-d", "socket://localhost:9", "-m", "350", "--ppd", ppd,
                      "--unchecked", "--replace", "-o", "cpi=12"}));
    const std::string before = settings_of("probed");
    const Outcome wrong = command({"probe", "-q", "probed", "--answer", "A18=no", "--answer", "A17=72"});
    BOOST_TEST((wrong.exit_code == 1 && has(wrong.err, "100, 110 or 66")));
    BOOST_TEST(has(command({"probe", "-q", "probed", "--answer", "A1=no"}).err, "A2, A17, A18, A19"));
    BOOST_TEST(settings_of("probed") == before);

    succeeds(command({"probe", "-q", "probed", "--answer", "A17=66", "--answer", "a18=No"}, scheduler(),
                     with_apple_dev_fd(BUILD_DIR)));
    for (const char* line : {"*DefaultColumnsPerInch: 66", "*DefaultFontAddress: 32", "*Defaultcpi: 12"})
      BOOST_TEST(has(settings_of("probed"), line), line);
    BOOST_TEST(scheduler().client({"lpstat", "-W", "all", "-o", "probed"}).empty());
  }
  BOOST_TEST(has(command({"probe", "-m", "351", "--answer", "A1=no", "--answer", "A11=yes"}).out,
                 "-o GraphicsBitZero=Bottom -o DoubtfulCharacters=True"));
}

BOOST_AUTO_TEST_SUITE_END()
