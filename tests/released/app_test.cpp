#include "tests/app/fixture.h"
#include "tests/released/records.h"

using namespace released;
using namespace support;

BOOST_AUTO_TEST_SUITE(released_application)

BOOST_AUTO_TEST_CASE(a_state_file_brings_back_its_printers_with_their_settings) {
  AppServer server;
  VirtualPrinter printer;
  std::string state = contents_of("state/printers.state");
  state.replace(state.find("/PORT"), 5, printer.port());
  server.kill_and_restart(state);

  BOOST_TEST(server.command({"default"}).out == "Dots\n");
  const int job = server.submit("One\tline\n", text_type);
  BOOST_TEST(server.wait(job) == "completed");
  BOOST_TEST((printer.switch_off() == convert("One\tline\n",
                                              "PageSize=A4 LoadedForm=A4 copies=2 Collate=True cpi=12 lpi=8 "
                                              "TabWidth=4 LeftMargin=0.5in print-quality=5")
                                          .out));

  // Adding a printer has the server write all that it now believes.
  BOOST_TEST(
      server.command({"add", "-d", "New", "-m", "centronics-351", "-v", "virtual://paper"}).exit_code == 0);
  const std::string saved = server.wait_for_saved("name=\"New\"");
  std::string section;
  for (const std::string& line : split(state, '\n')) {
    if (line.starts_with("<Printer ")) {
      const std::size_t start = saved.find(line.substr(line.find(" driver=")));
      BOOST_TEST_REQUIRE(start != std::string::npos, line);
      section = saved.substr(start, saved.find("</Printer>", start) - start);
    }
    if (line.starts_with("centronics-") || line.starts_with("media-col-ready"))
      BOOST_TEST(contains(section, '\n' + line + '\n'), line << " is not in" << section);
  }
}

BOOST_AUTO_TEST_CASE(its_subcommands_and_server_options_keep_their_meaning) {
  const TempFolder spool;
  // AppServer gives server-port, state-directory, socket, log-file and log-level.
  const AppServer server({"sharing=off", "listen-hostname=localhost", "server-hostname=localhost",
                          "spool-directory=" + spool.path().string()});
  const auto output = [&](const Words& words) {
    const Outcome outcome = server.command(words);
    BOOST_TEST(outcome.exit_code == 0, words.front() << ": " << outcome.err);
    return outcome.out;
  };
  VirtualPrinter printer;
  // Running it would search the network.
  BOOST_TEST(contains(output({"--help"}), " devices "));
  const std::string drivers = output({"drivers"});
  for (const std::string& model : models) BOOST_TEST(contains(drivers, "centronics-" + model + ' '));
  output({"add", "-d", "Dots", "-m", "centronics-351", "-v", printer.fast_uri()});
  output({"default", "-d", "Dots"});
  BOOST_TEST(output({"printers"}).starts_with("Dots"));
  output({"modify", "-d", "Dots", "-o", "centronics-lpi=8"});
  BOOST_TEST(server.printer_attribute("centronics-lpi-default") == "8");
  const std::string options = output({"options", "-d", "Dots"});
  BOOST_TEST(contains(options, "-o print-quality=draft"), options);

  output({"pause", "-d", "Dots"});
  BOOST_TEST(contains(output({"status", "-d", "Dots"}), "stopped"));
  output({"submit", "-d", "Dots", server.folder().write("unwanted.txt", "Unwanted\n")});
  output(
      {"submit", "-d", "Dots", "-o", "centronics-cpi=12", server.folder().write("wanted.txt", "Wanted\n")});
  BOOST_TEST(!std::filesystem::is_empty(spool.path()));
  BOOST_TEST(contains(output({"jobs", "-d", "Dots"}), "unwanted.txt"));
  output({"cancel", "-d", "Dots", "-j", "1"});
  output({"resume", "-d", "Dots"});
  BOOST_TEST(server.wait(2) == "completed");
  BOOST_TEST((printer.switch_off() == convert("Wanted\n", "cpi=12 lpi=8").out));

  output({"delete", "-d", "Dots"});
  wait_until("the printer to go", [&] { return !contains(output({"printers"}), "Dots"); });
  output({"shutdown"});
  wait_until("the server to stop",
             [&] { return contains(read_file(server.folder().file("log")), "Shutting down"); });
}

BOOST_AUTO_TEST_SUITE_END()
