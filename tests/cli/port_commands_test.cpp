#include <fcntl.h>

#include <filesystem>

#include "cli/pseudo_terminal.h"
#include "tests/cli/fixture.h"
#include "tests/support/virtual_printer.h"

using namespace support;
using centronics::cli::PseudoTerminal;
using std::filesystem::exists;

namespace {

const std::string program = BUILD_DIR "/bin/centronics";

/// As `cat > PORT` does, with no handshake.
void pour(const VirtualPrinter& printer, std::string_view bytes) {
  centronics::File(open(printer.port().c_str(), O_WRONLY | O_NOCTTY)).write(bytes);
}

void print_to(const std::string& device, std::string_view document) {
  const Outcome outcome = centronics_command({"print", "--device", device, "-"}, document);
  BOOST_TEST(outcome.exit_code == 0);
  BOOST_TEST(outcome.err == "");
}

void wait_for_text(PseudoTerminal& terminal, const std::string& words) {
  std::string shown;
  wait_until(words, [&] { return contains(shown += terminal.read(4096), words); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(emulate)

BOOST_AUTO_TEST_CASE(hosts_come_and_go_and_the_last_page_is_saved_at_the_end) {
  const TempFolder folder;
  VirtualPrinter printer({"--speed", "1000", "--link", folder.file("port")});
  BOOST_TEST(printer.uri() == "centronics:" + folder.file("port") + "?model=351");
  pour(printer, "One\r\f");
  printer.program().wait_for_message("page-1.png");
  pour(printer, "Two\r\n");
  BOOST_TEST(printer.switch_off() == "One\r\fTwo\r\n");
  BOOST_TEST(read_file(printer.page(2)).starts_with("\x89PNG"));
  BOOST_TEST(!exists(printer.page(3)));
  BOOST_TEST(!std::filesystem::is_symlink(folder.file("port")));
}

BOOST_AUTO_TEST_CASE(lost_bytes_and_broken_rules_are_reported) {
  VirtualPrinter printer({"--paper-out-after", "0"});
  // The answer to a status request shows that the printer has had all that went before.
  {
    centronics::File port(open(printer.port().c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK));
    port.write("\x13" + std::string(2999, '\r') + "\x10\x05");
    wait_until("the status", [&] {
      char byte = 0;
      return read(port.descriptor(), &byte, 1) == 1 && byte == '\x85';
    });
  }
  printer.reload();
  printer.program().wait_for_message("952 bytes were lost");
  printer.program().signal(SIGINT);
  const Outcome outcome = printer.program().wait();
  BOOST_TEST(outcome.exit_code == 1);
  BOOST_TEST(contains(outcome.err, "broken rule: DC3 deselects the printer"));
}

BOOST_AUTO_TEST_CASE(keys_take_the_paper_out_reload_it_and_switch_off) {
  PseudoTerminal terminal;
  VirtualPrinter printer({}, terminal.path());
  wait_for_text(terminal, "press o");
  terminal.write("o");
  wait_for_text(terminal, "centronics: out of paper");
  terminal.write("r");
  wait_for_text(terminal, "paper loaded");
  terminal.write("q");
  BOOST_TEST(printer.program().wait().exit_code == 0);
}

BOOST_AUTO_TEST_CASE(bad_arguments_get_one_clear_error) {
  const TempFolder folder;
  const std::string taken = folder.write("taken", "kept");
  check_fails(centronics_command({"emulate", "--model", "703"}), "no serial port");
  check_fails(centronics_command({"emulate", "--speed", "0"}), "--speed");
  check_fails(centronics_command({"emulate", "--output", taken}), "--output");
  check_fails(centronics_command({"emulate", "--output", folder.path(), "--link", taken}), "--link");
  BOOST_TEST(read_file(taken) == "kept");
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(print_command)

BOOST_AUTO_TEST_CASE(a_job_larger_than_the_buffer_arrives_whole_and_a_bare_path_will_do) {
  VirtualPrinter printer({"--speed", "5"});
  const std::string text = numbered_lines(70);
  print_to(printer.fast_uri(), text);
  print_to(printer.port(), "Z\n");
  BOOST_TEST(printer.switch_off() == convert(text).out + convert("Z\n").out);
}

BOOST_AUTO_TEST_CASE(the_uri_names_the_model) {
  VirtualPrinter printer({"--model", "sprinter40", "--speed", "2"});
  print_to(printer.uri(), "One\nTwo\nThree\n");
  BOOST_TEST(printer.switch_off() == convert("One\nTwo\nThree\n", "", "sprinter40").out);
}

BOOST_AUTO_TEST_CASE(a_raw_file_goes_untouched_once_for_each_copy) {
  VirtualPrinter printer;
  const Outcome outcome =
      centronics_command({"print", "--device", printer.uri(), "--raw", "-o", "copies=2", "-"}, "One\r\n");
  BOOST_TEST(outcome.exit_code == 0);
  BOOST_TEST(printer.switch_off() == "One\r\nOne\r\n");
}

BOOST_AUTO_TEST_CASE(a_terminal_is_told_of_paper_out_and_shown_the_progress) {
  VirtualPrinter printer;
  printer.program().signal(SIGUSR1);
  printer.program().wait_for_message("out of paper");
  const TempFolder folder;
  PseudoTerminal terminal;
  Background job({program, "print", "--device", printer.uri(), folder.write("z.txt", "Z\n")},
                 terminal.path());
  wait_for_text(terminal, "out of paper");
  printer.reload();
  wait_for_text(terminal, "#] 100%");
  BOOST_TEST(job.wait().exit_code == 0);
  BOOST_TEST(printer.switch_off() == convert("Z\n").out);
}

BOOST_AUTO_TEST_CASE(ctrl_c_or_a_closed_terminal_stops_the_job_and_leaves_text_mode_and_the_top_of_a_form) {
  const std::string pictures =
      make_pdf(std::vector<PdfPage>(3, {.content = text(36, 770, 10, "Top") + box(36, 36, 540, 720)}));
  for (const auto& [signal, document] :
       {std::pair(SIGINT, numbered_lines(600)), std::pair(SIGHUP, pictures)}) {
    VirtualPrinter printer;
    const TempFolder folder;
    // The test itself may be running under nohup.
    std::signal(SIGHUP, SIG_DFL);
    Background job({program, "print", "--device", printer.fast_uri(), folder.write("long.txt", document)});
    printer.wait_for_bytes(300);
    job.signal(signal);
    BOOST_TEST(job.wait().exit_code == 130);
    print_to(printer.fast_uri(), "Z\n");
    const std::string bytes = printer.switch_off();
    BOOST_TEST(bytes.size() < 18000U);
    check_next_job_starts_a_form(bytes, convert("Z\n").out);
  }
}

BOOST_AUTO_TEST_CASE(a_missing_port_or_an_empty_file_gets_one_clear_error) {
  const TempFolder folder;
  const std::string missing = folder.file("missing");
  check_fails(centronics_command({"print", "--device", missing, "-"}, "Z\n"), missing);
  check_fails(centronics_command({"print", "--device", missing, "--raw", "-"}), "empty");
}

BOOST_AUTO_TEST_SUITE_END()
