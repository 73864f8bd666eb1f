#include "app/command.h"

#include <fmt/format.h>

#include <chrono>
#include <csignal>
#include <filesystem>
#include <sstream>
#include <thread>

#include "system/process.h"
#include "system/report.h"

namespace centronics::app {
namespace {

/// In the format that centronics(1) states for --status-lines.
void read_status_lines(File& messages, CommandResult& result) {
  constexpr std::size_t most_bytes = 4 << 20;
  std::istringstream lines(messages.head(most_bytes));
  for (std::string kind, text; lines >> kind && std::getline(lines, text);) {
    text.erase(0, 1);
    if (kind == "PAGE:") ++result.pages;
    if (kind == "WARNING:") result.warnings.push_back(text);
    if (kind == "ERROR:") result.message = text;
  }
}

}  // namespace

CommandResult run_centronics(std::vector<std::string> arguments, const File& input, const File& output,
                             const std::function<bool()>& cancelled) {
  constexpr std::chrono::milliseconds between_looks(20);
  // Two seconds, after which a command that was asked to stop is killed.
  constexpr int looks_to_tidy_up = 100;
  const std::string program = std::filesystem::path(own_program()).parent_path() / "centronics";
  arguments.insert(arguments.begin(), program);
  arguments.emplace_back("--status-lines");
  File messages = File::temporary();
  Process command({input.descriptor(), output.descriptor(), messages.descriptor()}, arguments);
  for (int looks = 0; !command.has_ended(); std::this_thread::sleep_for(between_looks)) {
    if (cancelled() && looks++ == 0) command.signal(SIGTERM);
    if (looks > looks_to_tidy_up) command.signal(SIGKILL);
  }
  const std::optional<int> code = command.wait().code;
  if (code == Process::not_found)
    throw JobError(fmt::format("Cannot run {}. Install the package centronics.", program));

  CommandResult result{.succeeded = code == 0};
  read_status_lines(messages, result);
  if (!result.succeeded && result.message.empty())
    result.message =
        "The program that reads the document crashed. Save the document again, or print it as PDF.";
  return result;
}

}  // namespace centronics::app
