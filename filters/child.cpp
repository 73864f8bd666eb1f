#include "filters/child.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <vector>

#include "filters/cancel.h"
#include "filters/report.h"

namespace centronics {
namespace {

constexpr rlim_t most_bytes = rlim_t{most_megabytes} << 20;

void limit(int resource, rlim_t most) {
  const rlimit value{most, most};
  setrlimit(resource, &value);
}

[[noreturn]] void become_child(const std::function<int()>& work, const File& output, const File& messages) {
  for (const int signal : {SIGTERM, SIGINT, SIGPIPE}) std::signal(signal, SIG_DFL);
  if (const int nothing = open("/dev/null", O_RDONLY); nothing >= 0) dup2(nothing, STDIN_FILENO);
  dup2(output.descriptor(), STDOUT_FILENO);
  dup2(messages.descriptor(), STDERR_FILENO);
  limit(RLIMIT_CORE, 0);
  limit(RLIMIT_FSIZE, most_bytes);
  // A sanitizer reserves terabytes of addresses.
#ifndef CENTRONICS_SANITIZED
  limit(RLIMIT_DATA, most_bytes);
#endif
  int code = 1;
  try {
    code = work();
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
  }
  std::fflush(stdout);
  _exit(code);
}

}  // namespace

Child::Child(const std::function<int()>& work) {
  std::array<int, 2> ends{-1, -1};
  const bool piped = pipe(ends.data()) == 0;
  output_ = File(ends[0]);
  const File write_end(ends[1]);
  std::fflush(stdout);
  id_ = piped && mkdtemp(folder_.data()) != nullptr ? fork() : -1;
  if (id_ < 0) {
    const int error = errno;
    rmdir(folder_.c_str());
    throw JobError(fmt::format("Cannot start a process: {}. Close some programs.", std::strerror(error)));
  }
  if (id_ == 0) {
    setenv("TMPDIR", folder_.c_str(), 1);
    close(ends[0]);
    become_child(work, write_end, messages_);
  }
}

Child::~Child() {
  if (id_ > 0) kill(id_, SIGKILL);
  succeeded();
  std::error_code unremovable;
  std::filesystem::remove_all(folder_, unremovable);
}

std::size_t Child::read(std::span<char> into) {
  using Clock = std::chrono::steady_clock;
  for (pollfd ready{output_.descriptor(), POLLIN, 0}; ready.revents == 0 && !cancel_requested();) {
    const auto start = Clock::now();
    poll(&ready, 1, 500);
    waited_ += std::chrono::duration<double>(Clock::now() - start).count();
    if (waited_ > most_seconds_a_page) {
      throw JobError(
          fmt::format("The document took more than {} s for one page, and may never end. Save it again, or "
                      "simplify that page.",
                      most_seconds_a_page));
    }
  }
  return output_.read(into);
}

File Child::collect() {
  File file = File::temporary();
  std::vector<char> buffer(1 << 16);
  for (rlim_t total = 0; const std::size_t count = read(buffer); total += count) {
    if (total > most_bytes)
      throw JobError(fmt::format("The document swells past {} MB. Print it in parts.", most_megabytes));
    file.write({buffer.data(), count});
  }
  file.rewind();
  return file;
}

bool Child::succeeded() {
  if (id_ > 0 && cancel_requested()) kill(id_, SIGKILL);
  while (id_ > 0 && waitpid(id_, &status_, 0) < 0 && errno == EINTR) kill(id_, SIGKILL);
  id_ = -1;
  return WIFEXITED(status_) && WEXITSTATUS(status_) == 0;
}

std::string Child::messages() { return messages_.head(1 << 16); }

}  // namespace centronics
