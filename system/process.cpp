#include "system/process.h"

#include <fmt/format.h>
#include <sys/wait.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>

#include "system/report.h"

namespace centronics {
namespace {

/// A server's child must hold neither a listening socket nor another printer's port.
void close_all_but_streams(int kept, int open_limit) {
  const int last_singly = std::max(kept, STDERR_FILENO);
  for (int descriptor = STDERR_FILENO + 1; descriptor < last_singly; ++descriptor) close(descriptor);
#ifdef __linux__
  static_cast<void>(open_limit);
  closefrom(last_singly + 1);
#else
  for (int descriptor = last_singly + 1; descriptor < open_limit; ++descriptor) close(descriptor);
#endif
}

}  // namespace

std::string own_program() {
#ifdef __APPLE__
  std::uint32_t size = 0;
  _NSGetExecutablePath(nullptr, &size);
  std::vector<char> path(size);
  _NSGetExecutablePath(path.data(), &size);
  return std::filesystem::canonical(path.data());
#else
  return std::filesystem::read_symlink("/proc/self/exe");
#endif
}

void refuse_to_start() {
  throw JobError(fmt::format("Cannot start a process: {}. Close some programs.", std::strerror(errno)));
}

Process::Process(const Streams& streams, const std::function<int()>& work) { start(streams, work); }

Process::Process(const Streams& streams, std::vector<std::string> words, int kept) {
  // Made before the fork: another thread may hold the allocator's lock.
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  const pid_t parent = getpid();
  const int open_limit = getdtablesize();
  start(streams, [&] {
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    close_all_but_streams(kept, open_limit);
    if (getppid() == parent) execvp(pointers.front(), pointers.data());
    return not_found;
  });
}

Process::~Process() {
  signal(SIGKILL);
  wait();
}

void Process::start(const Streams& streams, const std::function<int()>& work) {
  std::fflush(stdout);
  id_ = fork();
  if (id_ < 0) refuse_to_start();
  if (id_ > 0) return;
  dup2(streams.input, STDIN_FILENO);
  dup2(streams.output, STDOUT_FILENO);
  dup2(streams.errors, STDERR_FILENO);
  _exit(work());
}

void Process::signal(int number) const {
  if (id_ > 0) kill(id_, number);
}

void Process::reap(int flags) {
  int status = 0;
  const pid_t ended = id_ > 0 ? waitpid(id_, &status, flags) : 0;
  if (ended == 0 || (ended < 0 && errno == EINTR)) return;
  id_ = -1;
  if (ended > 0 && WIFEXITED(status)) ending_.code = WEXITSTATUS(status);
  if (ended > 0 && WIFSIGNALED(status)) ending_.signal = WTERMSIG(status);
}

bool Process::has_ended() {
  reap(WNOHANG);
  return id_ < 0;
}

Ending Process::wait() {
  while (id_ > 0) reap(0);
  return ending_;
}

}  // namespace centronics
