#include "tests/backend/cups/backend_run.h"

#include <fcntl.h>
#include <grp.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace support {
namespace {

template <typename Result>
Result checked(Result result) {
  if (result < 0) throw std::system_error(errno, std::generic_category());
  return result;
}

/// Moves a descriptor above those that a backend is given, and keeps it from other programs.
int aside(int descriptor) {
  const int moved = checked(fcntl(checked(descriptor), F_DUPFD_CLOEXEC, 10));
  close(descriptor);
  return moved;
}

std::string available(int descriptor) {
  pollfd watched{.fd = descriptor, .events = POLLIN};
  std::array<char, 4096> buffer{};
  const ssize_t count = poll(&watched, 1, 0) > 0 ? read(descriptor, buffer.data(), buffer.size()) : 0;
  return {buffer.data(), count > 0 ? static_cast<std::size_t>(count) : 0};
}

std::string next_bytes(int descriptor) {
  std::string bytes;
  await([&] { return !(bytes = available(descriptor)).empty(); });
  return bytes;
}

}  // namespace

void await(const std::function<bool()>& condition) {
  for (int tries = 0; !condition(); ++tries) {
    if (tries == 6000) throw std::runtime_error("What the test waited for did not happen.");
    poll(nullptr, 0, 5);
  }
}

Terminal::Terminal() : printer_(aside(posix_openpt(O_RDWR | O_NOCTTY))) {
  checked(grantpt(printer_));
  checked(unlockpt(printer_));
  path_ = ptsname(printer_);
  port_ = aside(open(path_.c_str(), O_RDWR | O_NOCTTY));
}

Terminal::~Terminal() {
  close(port_);
  unplug();
}

const std::string& Terminal::received() {
  for (std::string more; !(more = available(printer_)).empty();) received_ += more;
  return received_;
}

void Terminal::say(std::string_view bytes) const { checked(write(printer_, bytes.data(), bytes.size())); }

void Terminal::unplug() {
  if (printer_ >= 0) close(std::exchange(printer_, -1));
}

BackendRun::BackendRun(const BackendJob& job) {
  std::array<int, 2> input{};
  std::array<int, 2> back{};
  std::array<int, 2> side{};
  checked(pipe(input.data()));
  checked(pipe(back.data()));
  checked(socketpair(AF_UNIX, SOCK_STREAM, 0, side.data()));
  input_ = aside(input[1]);
  back_ = aside(back[0]);
  side_ = aside(side[0]);
  const int log = aside(open(folder_.write("log", "").c_str(), O_WRONLY));
  const std::array<int, 5> given{aside(input[0]), log, log, aside(back[1]), aside(side[1])};
  const std::string file = job.file ? folder_.write("job", *job.file) : "";
  std::string program = BUILD_DIR "/backend/centronics";
  if (job.unprivileged) {
    // The build may lie where other users cannot reach.
    std::filesystem::copy_file(program, folder_.file("centronics"));
    program = folder_.file("centronics");
    for (const std::string& path : {folder_.path().string(), program})
      std::filesystem::permissions(path, std::filesystem::perms{0755});
  }

  pid_ = checked(fork());
  if (pid_ == 0) {
    for (int number = 0; number < 5; ++number) dup2(given[number], number);
    if (!job.channels) {
      close(3);
      close(4);
    }
    setenv("DEVICE_URI", job.uri.c_str(), 1);
    setenv("PPD", folder_.file("none.ppd").c_str(), 1);
    if (job.unprivileged && geteuid() == 0 &&
        (setgroups(0, nullptr) != 0 || setgid(65534) != 0 || setuid(65534) != 0))
      _exit(126);
    execl(program.c_str(), "centronics", "1", "user", "title", job.copies.c_str(), job.options.c_str(),
          job.file ? file.c_str() : nullptr, nullptr);
    _exit(127);
  }
  for (const int descriptor : {given[0], log, given[3], given[4]}) close(descriptor);
}

BackendRun::~BackendRun() {
  if (pid_ > 0) {
    kill(pid_, SIGKILL);
    waitpid(pid_, nullptr, 0);
  }
  for (const int descriptor : {input_, back_, side_}) {
    if (descriptor >= 0) close(descriptor);
  }
}

void BackendRun::feed(std::string_view bytes) const { checked(write(input_, bytes.data(), bytes.size())); }

int BackendRun::finish() {
  close(std::exchange(input_, -1));
  int status = 0;
  await([&] { return waitpid(pid_, &status, WNOHANG) == pid_; });
  pid_ = 0;
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

std::string BackendRun::log() const { return read_file(folder_.file("log")); }

void BackendRun::await_words(std::string_view words) const {
  await([&] { return said(words); });
}

void BackendRun::request(char command) const {
  const std::array<char, 4> message{command};
  checked(write(side_, message.data(), message.size()));
}

std::string BackendRun::answer() const { return next_bytes(side_); }

std::string BackendRun::back_channel() const { return next_bytes(back_); }

}  // namespace support
