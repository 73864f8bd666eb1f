#include <algorithm>
#include <random>
#include <stdexcept>
#include <vector>

#include "tests/emulator/jobs.h"

namespace centronics::emulator::test {

namespace {

/// Noise alone would seldom form a sequence, so whole commands are mixed in.
std::string random_job(std::mt19937& random) {
  static const std::vector<std::string> commands = {"\033%0",
                                                    "\033%1",
                                                    "\017",
                                                    "\016",
                                                    "\0333",
                                                    "\0334",
                                                    "\r",
                                                    "\n",
                                                    "\033[",
                                                    "\033[4w",
                                                    "\033[5w",
                                                    "\033[7t",
                                                    "\033[2;5r",
                                                    "\033[2z",
                                                    "\033[255a",
                                                    "\033[2T",
                                                    "\033K",
                                                    "\033L",
                                                    "\033(4",
                                                    "\033)8",
                                                    "\033) @",
                                                    "\033[4m",
                                                    "\t",
                                                    "\v",
                                                    "\033[01x!!  ##  //    ",
                                                    "\035A@B@\036",
                                                    "\037",
                                                    "\020\005",
                                                    "\177",
                                                    "99999999999",
                                                    std::string(300, '0')};
  std::string job;
  for (int i = 0; i < 300; ++i) {
    job +=
        random() % 2 == 0 ? commands[random() % commands.size()] : std::string{static_cast<char>(random())};
  }
  return job;
}

}  // namespace

BOOST_AUTO_TEST_CASE(bytes_cut_anywhere_give_the_same_paper) {
  std::mt19937 random(351);
  for (int round = 0; round < 40; ++round) {
    for (const Setup& setup : {model_351, model_352, factory_353, ansi_353, auto_feed, cut_sheets}) {
      const std::string job = random_job(random);
      const auto printer = make_printer(setup);
      for (std::size_t done = 0; done < job.size();) {
        const std::string piece = job.substr(done, random() % 9);
        printer->receive(piece);
        done += piece.size();
      }
      printer->end_job();
      BOOST_TEST((printer->paper() == print(setup, job)));
      BOOST_TEST(std::ranges::is_sorted(explain(setup, job), {}, &Command::offset));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_job_must_leave_the_printer_as_it_found_it) {
  BOOST_TEST(breaks(model_351, "A", "unprinted"));
  BOOST_TEST(breaks(model_351, "\033%0", "graphics"));
  BOOST_TEST(breaks(model_351, "\033[4m", "underline"));
  BOOST_TEST(breaks(model_351, "\016", "alternate"));
  BOOST_TEST(breaks(model_351, "\033K", "off the line"));
  BOOST_TEST(breaks(model_351, "\033%0\n\017", "off the line"));
  BOOST_TEST(breaks(model_351, "\033[6", "inside a sequence"));
  BOOST_TEST(breaks(ansi_353, "\002A\r", "page mode"));
}

BOOST_AUTO_TEST_CASE(harmless_controls_leave_no_trace) {
  BOOST_TEST((print_clean(model_351, "\r\017\021\020\005\a\002\003") == Paper{}));
}

BOOST_AUTO_TEST_CASE(harmful_bytes_are_reported_with_their_place_and_count) {
  const Paper paper = print(model_351, "AB\023\023\r");
  BOOST_REQUIRE(paper.broken_rules.size() == 1);
  BOOST_TEST(paper.broken_rules[0].offset == 2);
  BOOST_TEST(paper.broken_rules[0].count == 2);
  BOOST_TEST(breaks(model_351, "\177", "DEL"));
  BOOST_TEST(breaks(model_351, "\351\r", "above 0x7F"));
  BOOST_TEST(breaks(model_351, "\033@", "does not know"));
}

BOOST_AUTO_TEST_CASE(a_listing_has_one_entry_for_each_command_or_stretch) {
  std::string listing;
  for (const Command& command : explain(model_351, "\033[66tSay \"a\"\r\033%0 __\r\023")) {
    listing += std::to_string(command.offset) + " " + command.code + ": " + command.meaning + "\n";
  }
  BOOST_TEST(listing ==
             "0 ESC [ 66 t: a form of 66 lines (11 in) starts here\n"
             "5 text: \"Say \\\"a\\\"\"\n"
             "12 CR: print the line and return\n"
             "13 ESC % 0: enter one-way graphics\n"
             "16 graphics: 3 columns, 2 inked\n"
             "19 CR: print the line and return\n"
             "20 DC3: broken rule: DC3 deselects the printer\n");
}

BOOST_AUTO_TEST_CASE(an_unknown_model_is_refused) {
  BOOST_CHECK_THROW(make_printer({.model = "999"}), std::invalid_argument);
}

}  // namespace centronics::emulator::test
