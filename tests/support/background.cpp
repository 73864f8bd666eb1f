#include "tests/support/background.h"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <stdexcept>
#include <thread>

namespace support {

void wait_until(const std::string& what, const std::function<bool()>& done) {
  using namespace std::chrono_literals;
  const auto deadline = std::chrono::steady_clock::now() + 1min;
  while (!done()) {
    if (std::chrono::steady_clock::now() > deadline) throw std::runtime_error("Waited in vain for " + what);
    std::this_thread::sleep_for(10ms);
  }
}

Background::Background(std::vector<std::string> argv, const std::string& terminal) {
  const std::string output = streams_.write("out", "");
  const std::string errors = streams_.write("err", "");
  std::vector<char*> pointers;
  pointers.reserve(argv.size() + 1);
  for (std::string& argument : argv) pointers.push_back(argument.data());
  pointers.push_back(nullptr);
  id_ = fork();
  if (id_ < 0) throw std::runtime_error("Cannot start " + argv.at(0));
  if (id_ > 0) return;
  // The first terminal that a new session opens becomes its own.
  if (!terminal.empty()) setsid();
  dup2(open(terminal.empty() ? "/dev/null" : terminal.c_str(), O_RDWR | O_CLOEXEC), STDIN_FILENO);
  dup2(open(output.c_str(), O_WRONLY | O_CLOEXEC), STDOUT_FILENO);
  dup2(terminal.empty() ? open(errors.c_str(), O_WRONLY | O_CLOEXEC) : STDIN_FILENO, STDERR_FILENO);
  execv(pointers.front(), pointers.data());
  _exit(127);
}

Background::~Background() {
  if (!running()) return;
  signal(SIGKILL);
  waitpid(id_, nullptr, 0);
}

void Background::wait_for_message(const std::string& words) const {
  wait_until('"' + words + '"', [&] { return err().find(words) != std::string::npos; });
}

void Background::signal(int number) const {
  if (id_ > 0) kill(id_, number);
}

bool Background::running() {
  if (int status = 0; id_ > 0 && waitpid(id_, &status, WNOHANG) == id_) {
    id_ = 0;
    exit_code_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  }
  return id_ > 0;
}

Outcome Background::wait() {
  wait_until("a program to end", [this] { return !running(); });
  return {.exit_code = exit_code_, .out = out(), .err = err()};
}

}  // namespace support
