#include "layout/escapes/layout.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <stdexcept>

#include "layout/escapes/command_reader.h"
#include "layout/escapes/interpreter.h"
#include "layout/escapes/recognition.h"

namespace centronics::escapes {
namespace {

constexpr std::size_t most_names = 24;

const char* name_of(Dialect dialect) {
  return dialect == Dialect::ibm ? "IBM" : dialect == Dialect::receipt ? "ESC/POS" : "Epson";
}

void check_whole(const Command& command, Dialect dialect) {
  if (command.kind == Command::Kind::pcl) {
    throw std::runtime_error(
        "The document is in PCL, for an HP printer. Set the program to an Epson FX-80 or an IBM Proprinter, "
        "or "
        "print a PDF.");
  }
  if (!command.cut_short) return;
  throw std::runtime_error(fmt::format(
      "The job ends within the {} command {} at byte {}, so it is cut short or for another printer. Make it "
      "again, or name its printer with -o EscapeCodes.",
      name_of(dialect), command.code == 0 ? "ESC" : command.name(), command.offset));
}

}  // namespace

std::vector<std::string> lay_out(TextSource& source, Dialect dialect, const PrintSettings& settings,
                                 const Stock& stock, const TextOptions& options, const TakeForm& take) {
  CharacterTable table(options.encoding.empty() && has_utf8_text(source, dialect) ? "UTF-8"
                                                                                  : options.encoding);
  const bool returns_feed = ends_lines_with_returns(source, dialect);
  const auto run = [&](const TakeForm& take_form) {
    LossCounter losses;
    std::set<std::string> notes;
    LineSetter setter(settings, stock.paper, options, losses);
    Paper paper(settings, stock, dialect == Dialect::epson || dialect == Dialect::ibm ? 216 : 360, setter,
                notes, take_form);
    Head head(paper, setter, options.wrap, losses, notes);
    Interpreter interpreter(dialect, returns_feed, table, head, paper);
    CommandReader reader(source, dialect);
    std::vector<std::string> skipped;
    while (const Command* command = reader.next()) {
      check_whole(*command, dialect);
      if (interpreter.obey(*command) || skipped.size() > most_names) continue;
      if (std::ranges::count(skipped, command->name()) == 0)
        skipped.push_back(skipped.size() < most_names ? command->name() : "others");
    }
    head.print();
    paper.finish();

    std::vector<std::string> warnings = losses.warnings();
    warnings.insert(warnings.end(), notes.begin(), notes.end());
    if (!skipped.empty()) {
      warnings.push_back(
          fmt::format("Skipped what this printer cannot do of these {} commands: {}. Compare the paper with "
                      "what you expect.",
                      name_of(dialect), fmt::join(skipped, ", ")));
    }
    return warnings;
  };
  // A job that will be refused must not be half printed first.
  bool any_page = false;
  run([&](const Page&, const PinCanvas&) { any_page = true; });
  if (!any_page) {
    const std::vector<std::string> warnings = run(take);
    throw std::runtime_error(
        fmt::format("The job has {} commands, but nothing that can be printed. {}", name_of(dialect),
                    warnings.empty() ? "Check the program that made it." : warnings.back()));
  }
  return run(take);
}

}  // namespace centronics::escapes
