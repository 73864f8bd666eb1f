#include "cli/lpadmin.h"

#include <fmt/core.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <sstream>

#include "filters/file.h"
#include "filters/report.h"

namespace centronics::cli {
namespace {

constexpr int not_found = 127;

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
  std::istringstream lines(messages.head(4096));
  std::string text;
  for (std::string line; std::getline(lines, line);) {
    if (line.find("deprecated") == std::string::npos) text += (text.empty() ? "" : " ") + line;
  }
  return text;
}

}  // namespace

std::string lpadmin_text(const std::vector<std::string>& arguments) {
  std::string text = "lpadmin";
  for (const std::string& word : arguments) text += " " + quoted_word(word);
  return text;
}

void run_lpadmin(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), "lpadmin");
  std::vector<char*> argv;
  argv.reserve(arguments.size() + 1);
  for (std::string& word : arguments) argv.push_back(word.data());
  argv.push_back(nullptr);

  File messages = File::temporary();
  const pid_t child = fork();
  if (child < 0) throw JobError(fmt::format("Cannot start lpadmin: {}. Try again.", std::strerror(errno)));
  if (child == 0) {
    dup2(messages.descriptor(), STDERR_FILENO);
    // Its messages are read below.
    setenv("LC_ALL", "C", 1);
    execvp(argv.front(), argv.data());
    // Debian keeps it off an ordinary user's PATH.
    execv("/usr/sbin/lpadmin", argv.data());
    _exit(not_found);
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (WIFEXITED(status) && WEXITSTATUS(status) == 0) return;
  if (WIFEXITED(status) && WEXITSTATUS(status) == not_found)
    throw JobError("There is no lpadmin. Install CUPS's client programs (the package cups-client).");
  const std::string said = complaints(messages);
  const bool denied =
      said.find("Forbidden") != std::string::npos || said.find("Unauthorized") != std::string::npos;
  throw JobError(fmt::format("The queue was not set up ({}). {}", said,
                             denied ? "Run this with sudo, or join the group lpadmin."
                                    : "Check that the driver is installed, and see CUPS's error_log."));
}

}  // namespace centronics::cli
