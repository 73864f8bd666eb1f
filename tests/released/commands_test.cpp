#include <span>

#include "tests/released/records.h"
#include "tests/support/scheduler.h"
#include "tests/support/virtual_printer.h"

using namespace released;
using namespace support;

namespace {

/// As a whole word, so that --model does not count as -m.
bool mentions(std::string text, const std::string& word) {
  std::ranges::replace_if(text, [](char c) { return c == ',' || c == '\n' || c == '='; }, ' ');
  return contains(' ' + text + ' ', ' ' + word + ' ');
}

}  // namespace

BOOST_AUTO_TEST_SUITE(released_commands)

BOOST_AUTO_TEST_CASE(each_flag_keeps_all_its_names_and_is_in_the_session) {
  const Words session = lines_of("session.txt");
  for (const std::string& line : lines_of("flags.txt")) {
    const Words words = split(line, ' ');
    const std::string& command = words.front();
    const std::string help = output_of({BUILD_DIR "/bin/centronics", command, "--help"});
    for (const std::string& flag : std::span(words).subspan(1)) {
      const Words names = split(flag, ',');
      for (const std::string& name : names) BOOST_TEST(mentions(help, name), command << ' ' << name);
      const auto uses_it = [&](const std::string& step) {
        return step.starts_with("$ ") && mentions(step, "centronics " + command) &&
               std::ranges::any_of(names, [&](const std::string& name) { return mentions(step, name); });
      };
      BOOST_TEST((flag == "-h,--help" || std::ranges::any_of(session, uses_it)), command << ' ' << flag);
    }
  }
}

BOOST_AUTO_TEST_CASE(each_step_of_a_session_has_the_result_that_it_had) {
  const TempFolder folder;
  const Scheduler cups(BUILD_DIR);
  VirtualPrinter printer({"--model", "353", "--speed", "1000"});
  const std::string preamble = fmt::format(
      "exec 2>&1; cd '{}'; PATH='{}/bin':$PATH:/usr/sbin; RELEASED='{}'; PORT='{}'; PRINTED='{}'\n"
      "QUEUES=$(dirname \"$CUPS_SERVER\")/etc/ppd\n",
      folder.path().string(), BUILD_DIR, path_of(""), printer.port(), printer.capture_file());
  std::string step;
  std::string output;
  for (const std::string& line : lines_of("session.txt")) {
    if (line.starts_with("$ ")) {
      step = line.substr(2);
      output = cups.client({"sh", "-c", fmt::format("{}{}\necho exit $?", preamble, step)});
      BOOST_TEST(output.ends_with("exit 0\n"), step << '\n' << output);
    } else {
      BOOST_TEST(contains(output, line), step << "\ngives no \"" << line << "\":\n" << output);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
