#include "app/command.h"

#include <fmt/core.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <sstream>
#include <thread>

#include "filters/report.h"

namespace centronics::app {
namespace {

pid_t start(std::vector<std::string>& arguments, const File& input, const File& output,
            const File& messages) {
  arguments.insert(arguments.begin(),
                   std::filesystem::read_symlink("/proc/self/exe").parent_path() / "centronics");
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) pointers.push_back(argument.data());
  pointers.push_back(nullptr);

  if (access(pointers[0], X_OK) != 0)
    throw JobError(fmt::format("Cannot run {}: {}. Install the package centronics.", arguments[0],
                               std::strerror(errno)));
  const pid_t server = getpid();
  const pid_t id = fork();
  if (id < 0)
    throw JobError(fmt::format("Cannot start a process: {}. Close some programs.", std::strerror(errno)));
  if (id > 0) return id;
  setpgid(0, 0);
  // A server that is killed cannot stop it.
  if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != server) _exit(1);
  dup2(input.descriptor(), STDIN_FILENO);
  dup2(output.descriptor(), STDOUT_FILENO);
  dup2(messages.descriptor(), STDERR_FILENO);
  // It must hold neither a listening socket nor another printer's port.
  closefrom(STDERR_FILENO + 1);
  execv(pointers[0], pointers.data());
  _exit(1);
}

void read_messages(File& messages, CommandResult& result) {
  constexpr std::size_t most = 4 << 20;
  std::istringstream lines(messages.head(most));
  for (std::string line; std::getline(lines, line);) {
    std::string_view text = line;
    const auto take = [&](std::string_view start) {
      const bool found = text.starts_with(start);
      if (found) text.remove_prefix(start.size());
      return found;
    };
    if (!take("centronics: ")) continue;
    if (take("page ")) {
      ++result.pages;
    } else if (take("warning: ")) {
      result.warnings.emplace_back(text);
    } else {
      result.message = text;
    }
  }
}

}  // namespace

CommandResult run_centronics(std::vector<std::string> arguments, const File& input, const File& output,
                             const std::function<bool()>& cancelled) {
  File messages = File::temporary();
  const pid_t id = start(arguments, input, output, messages);
  // It is left unreaped until its group has been ended, so that its number cannot have gone to another.
  siginfo_t ending{};
  constexpr int ticks_to_tidy_up = 100;
  for (int ticks = 0; ticks < ticks_to_tidy_up &&
                      waitid(P_PID, id, &ending, WEXITED | WNOHANG | WNOWAIT) == 0 && ending.si_pid == 0;) {
    if (cancelled() && ticks++ == 0) kill(id, SIGTERM);
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  kill(-id, SIGKILL);
  int status = 0;
  while (waitpid(id, &status, 0) < 0 && errno == EINTR) {
  }

  CommandResult result{.succeeded = WIFEXITED(status) && WEXITSTATUS(status) == 0};
  read_messages(messages, result);
  if (!result.succeeded && result.message.empty())
    result.message =
        "The program that reads the document crashed. Save the document again, or print it as PDF.";
  return result;
}

}  // namespace centronics::app
