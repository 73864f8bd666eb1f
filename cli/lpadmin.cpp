#include "cli/lpadmin.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdlib>
#include <sstream>

#include "system/file.h"
#include "system/process.h"
#include "system/report.h"

namespace centronics::cli {
namespace {

std::string quoted_word(const std::string& word) {
  constexpr const char* plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789%+,-./:=@_";
  if (!word.empty() && word.find_first_not_of(plain) == std::string::npos) return word;
  std::string text = "'";
  for (const char c : word) text += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return text + "'";
}

/// Without its notice that all drivers are deprecated, which asks nothing of the owner.
std::string complaints(File& messages) {
  messages.rewind();
  constexpr std::size_t most_bytes_shown = 4096;
  std::istringstream lines(messages.head(most_bytes_shown));
  std::vector<std::string> kept;
  for (std::string line; std::getline(lines, line);) {
    if (line.find("deprecated") == std::string::npos) kept.push_back(line);
  }
  return fmt::format("{}", fmt::join(kept, " "));
}

}  // namespace

std::string lpadmin_text(const std::vector<std::string>& arguments) {
  std::string text = "lpadmin";
  for (const std::string& word : arguments) text += " " + quoted_word(word);
  return text;
}

void run_lpadmin(std::vector<std::string> arguments, const File& ppd) {
  // Debian keeps it off an ordinary user's PATH, and its messages are read below.
  const char* path = std::getenv("PATH");
  arguments.insert(arguments.begin(),
                   {"/usr/bin/env", fmt::format("PATH={}:/usr/sbin", path != nullptr ? path : "/usr/bin"),
                    "LC_ALL=C", "lpadmin"});
  File messages = File::temporary();
  const auto code = Process({.errors = messages.descriptor()}, arguments, ppd.descriptor()).wait().code;
  if (code == 0) return;
  if (code == Process::not_found)
    throw JobError("There is no lpadmin. Install CUPS's client programs (the package cups-client).");
  const std::string said = complaints(messages);
  const bool denied =
      said.find("Forbidden") != std::string::npos || said.find("Unauthorized") != std::string::npos;
  throw JobError(fmt::format("The queue was not set up ({}). {}", said,
                             denied ? "Run this with sudo, or join the group lpadmin."
                                    : "Check that the driver is installed, and see CUPS's error_log."));
}

}  // namespace centronics::cli
