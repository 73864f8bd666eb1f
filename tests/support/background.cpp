#include "tests/support/background.h"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <stdexcept>
#include <thread>

namespace support {
namespace {

/// For a child that has just been forked.
void redirect(int descriptor, const char* path) {
  const int opened = open(path, O_RDWR | O_CLOEXEC);
  if (opened < 0 || dup2(opened, descriptor) < 0) _exit(127);
}

}  // namespace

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
  redirect(STDIN_FILENO, terminal.empty() ? "/dev/null" : terminal.c_str());
  redirect(STDOUT_FILENO, output.c_str());
  redirect(STDERR_FILENO, terminal.empty() ? errors.c_str() : terminal.c_str());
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
