#include "filters/diagnostics/command_file.h"

#include <sstream>

#include "filters/options/values.h"
#include "system/report.h"

namespace centronics {

Commands read_commands(std::string_view text) {
  if (!text.starts_with("#CUPS-COMMAND"))
    throw JobError("This is not a CUPS command file. Begin it with the line #CUPS-COMMAND.");
  Commands commands;
  std::istringstream lines{std::string(text)};
  for (std::string line; std::getline(lines, line);) {
    std::string name;
    if (!(std::istringstream(line) >> name) || name.starts_with('#')) continue;
    if (same_word(name, "PrintSelfTestPage")) {
      commands.test_page = true;
    } else if (same_word(name, "ReportStatus") || same_word(name, "ReportLevels")) {
      // Paper is the only supply that these printers can sense.
      commands.status = true;
    } else {
      commands.unknown.push_back(name);
    }
  }
  return commands;
}

}  // namespace centronics
