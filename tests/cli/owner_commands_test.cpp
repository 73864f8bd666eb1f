#include <sstream>

#include "cli/pseudo_terminal.h"
#include "tests/cli/fixture.h"
#include "tests/support/virtual_printer.h"

using namespace support;
using centronics::cli::PseudoTerminal;

namespace {

using Words = std::vector<std::string>;

const std::string program = BUILD_DIR "/bin/centronics";

/// With no scheduler to be found.
Outcome setup(Words words) {
  const TempFolder folder;
  words.insert(words.begin(), {program, "setup"});
  return run(words, {}, {{"CUPS_SERVER", folder.file("socket")}});
}

void check_refused(Words words, const std::string& remedy) {
  words.emplace_back("--dry-run");
  const Outcome outcome = setup(words);
  BOOST_TEST(outcome.exit_code == 1);
  BOOST_TEST(contains(outcome.err, remedy), outcome.err);
  BOOST_TEST(outcome.out == "");
}

Words completed(Words words) {
  words.insert(words.begin(), "--complete");
  std::istringstream lines(centronics_command(words).out);
  Words found;
  for (std::string line; std::getline(lines, line);) found.push_back(line);
  return found;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(owner)

BOOST_AUTO_TEST_CASE(a_dry_run_shows_the_switches_and_a_command_that_a_shell_reads_back) {
  PseudoTerminal port;
  const Outcome outcome =
      setup({"--dry-run", "-d", port.path(), "-m", "351", "--flow", "dsr", "-q", "a;b$c"});
  BOOST_TEST(outcome.exit_code == 0);
  BOOST_TEST(contains(outcome.err, "Taking --paper Letter"));
  // Manual, table 7-1.
  BOOST_TEST(contains(outcome.out, "closed, open, open    9600 baud"));
  BOOST_TEST(contains(outcome.out, "S3-7         closed"));
  const std::string line = outcome.out.substr(outcome.out.rfind("lpadmin"));
  BOOST_TEST(output_of({"sh", "-c", "lpadmin() { printf '%s|' \"$@\"; }; " + line})
                 .starts_with("-p|a;b$c|-v|centronics:" + port.path() +
                              "?flow=dsr|-E|-m|centronics/centronics-351.ppd|-D|Centronics 351|"));
  BOOST_TEST(port.read(100) == "");
}

BOOST_AUTO_TEST_CASE(missing_answers_and_unsafe_pairings_name_the_remedy) {
  const PseudoTerminal terminal;
  const std::string& port = terminal.path();
  check_refused({"-d", port}, "--model");
  check_refused({"-d", port, "-m", "703"}, "--flow");
  check_refused({"-d", port, "-m", "350", "--bits", "7"}, "--bits 8");
  check_refused({"-d", port, "-m", "sprinter40", "--baud", "19200"}, "4800 or 9600");
  check_refused({"-d", port, "-m", "351", "--paper", "Custom.30x4in"}, "cannot take");
  check_refused({"-d", port, "-m", "351", "-o", "Colour=Red"}, "cannot keep");
  check_refused({"-d", port, "-m", "351", "-q", "a b"}, "name");
  check_refused({"-d", SOURCE_DIR "/LICENSE", "-m", "351"}, "not a serial or parallel port");
  for (const char* model : {"350", "sprinter40"}) {
    check_refused({"-d", "socket://127.0.0.1:9100", "-m", model}, "--unchecked");
    BOOST_TEST(setup({"--dry-run", "-d", "socket://127.0.0.1:9100", "-m", model, "--unchecked"}).exit_code ==
               0);
  }
  check_fails(setup({"-d", port, "-m", "351"}), "start cups");
}

BOOST_AUTO_TEST_CASE(status_tells_paper_out_from_ready_and_prints_nothing) {
  VirtualPrinter printer({"--speed", "1000", "--paper-out-after", "0"});
  const Outcome empty = centronics_command({"status", "-d", printer.uri()});
  BOOST_TEST(empty.exit_code == 5);
  BOOST_TEST(contains(empty.out, "out of paper"));
  printer.reload();
  wait_until("ready", [&] { return centronics_command({"status", "-d", printer.uri()}).exit_code == 0; });
  BOOST_TEST(print_cleanly({}, printer.switch_off()).glyphs.empty());
}

BOOST_AUTO_TEST_CASE(status_reads_busy_and_deselected_from_the_reply) {
  // Manual, 10.2.
  for (const auto& [reply, code] : {std::pair{"\x10\x04", 3}, {"\x10\x06", 4}}) {
    PseudoTerminal port;
    Background status({program, "status", "-d", port.path() + "?bits=8"});
    wait_until("the request", [&] { return contains(port.read(100), "\x05"); });
    port.write(reply);
    BOOST_TEST(status.wait().exit_code == code);
  }
}

BOOST_AUTO_TEST_CASE(silence_gets_a_checklist_and_a_model_that_cannot_answer_gets_no_byte) {
  PseudoTerminal port;
  for (const char* keys : {"?model=350", "?model=703+flow=soft+status=auto", "?model=sprinter40+flow=none"}) {
    BOOST_TEST(centronics_command({"status", "-d", port.path() + keys}).exit_code == 6);
    BOOST_TEST(port.read(100) == "");
  }
  const Outcome outcome = centronics_command({"status", "-d", port.path()});
  BOOST_TEST(outcome.exit_code == 6);
  for (const char* word : {"Permissions", "Cable", "9600 baud", "Handshake"})
    BOOST_TEST(contains(outcome.out, word));
}

BOOST_AUTO_TEST_CASE(the_test_page_and_the_probe_go_to_a_port_or_a_file_but_not_a_terminal) {
  for (const std::string name : {"test-page", "probe"}) {
    const TempFolder folder;
    BOOST_TEST(centronics_command({name, "-m", "703", "--output", folder.file("a.prn")}).exit_code == 0);
    BOOST_TEST(
        centronics_command({"preview", "-m", "703", folder.file("a.prn"), "--output", folder.file("a.pdf")})
            .exit_code == 0);
    PseudoTerminal terminal;
    check_fails(run({"sh", "-c", R"("$0" "$1" >"$2")", program, name, terminal.path()}), "--output");
    BOOST_TEST(terminal.read(100) == "");
  }
  VirtualPrinter printer;
  BOOST_TEST(centronics_command({"test-page", "-d", printer.fast_uri()}).exit_code == 0);
  BOOST_TEST(print_cleanly({}, printer.switch_off()).glyphs.size() ==
             print_cleanly({}, centronics_command({"test-page"}).out).glyphs.size());
}

BOOST_AUTO_TEST_CASE(a_virtual_350_prints_the_frames_that_it_is_sent) {
  VirtualPrinter printer({"--model", "350", "--speed", "1000"});
  BOOST_TEST(centronics_command({"print", "-d", printer.fast_uri(), "-"}, "Hello\n").exit_code == 0);
  BOOST_TEST((printer.switch_off() == convert("Hello\n", "", "350").out));
  BOOST_TEST(read_file(printer.page(1)).starts_with("\x89PNG"));
}

BOOST_AUTO_TEST_CASE(the_man_page_has_every_command_and_flag) {
  std::string page = read_file(SOURCE_DIR "/man/centronics.1.in");
  std::erase(page, '\\');
  const Words commands = completed({""});
  BOOST_TEST(commands.size() >= 9U);
  for (const std::string& command : commands) {
    BOOST_TEST(contains(page, "\n.SS " + command + "\n"), command);
    for (const std::string& flag : completed({command, "--"}))
      BOOST_TEST((contains(page, flag + " ") || contains(page, flag + "\n")), flag);
  }
}

BOOST_AUTO_TEST_CASE(completion_follows_the_model) {
  BOOST_TEST(completed({"print", "--model", "351"}) == (Words{"351", "351-3"}));
  BOOST_TEST(completed({"print", "-m", "353", "-o", "Comm"}) == Words{"CommandSet="});
  BOOST_TEST(completed({"print", "-o", "Comm"}).empty());
  BOOST_TEST(completed({"setup", "--parity=o"}) == Words{"--parity=odd"});
  const std::string function = SOURCE_DIR "/cli/completion/centronics.bash";
  const std::string script =
      R"(. "$0"; COMP_LINE=$1; COMP_POINT=${#1}; _centronics "$2"; echo "${COMPREPLY[@]}")";
  BOOST_TEST(output_of({"bash", "-c", script, function, "centronics print -m 353 -o CommandSet=A",
                        program}) == "ANSI\n");
}

BOOST_AUTO_TEST_SUITE_END()
