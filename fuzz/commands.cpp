// Input: a line of options, and then a CUPS command file.
#include <algorithm>

#include "filters/diagnostics/command_file.h"
#include "filters/diagnostics/test_page.h"
#include "fuzz/harness.h"
#include "fuzz/printing.h"

namespace centronics::fuzz {

void try_input(std::string_view input) {
  const auto options = take_options(input);
  if (!options) return;
  write_cleanly(*options, [&](ByteSink& sink, Reporter& reporter) {
    const Commands commands = read_commands(input);
    require(std::ssize(commands.unknown) <= std::ranges::count(input, '\n'), "a line is one command at most");
    for (const std::string& name : commands.unknown)
      require(!name.empty() && name.find_first_of("\r\n") == std::string::npos,
              "a name cannot start a status line");
    if (commands.test_page) write_test_page(*options, sink, reporter);
  });
}

}  // namespace centronics::fuzz
