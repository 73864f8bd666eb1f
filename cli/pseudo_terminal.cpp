#include "cli/pseudo_terminal.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "system/report.h"

namespace centronics::cli {
namespace {

void require(bool done) {
  if (done) return;
  throw JobError(fmt::format("Cannot make a pseudo-terminal: {}. Close some terminals, and check /dev/ptmx.",
                             std::strerror(errno)));
}

}  // namespace

PseudoTerminal::PseudoTerminal() : master_(posix_openpt(O_RDWR | O_NOCTTY)) {
  const int master = master_.descriptor();
  require(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
  const char* name = ptsname(master);
  require(name != nullptr);
  path_ = name;
  // A host that sets nothing, such as cat, must not have the printer's replies echoed back to it.
  const File slave(open(path_.c_str(), O_RDWR | O_NOCTTY));
  termios mode{};
  require(tcgetattr(slave.descriptor(), &mode) == 0);
  cfmakeraw(&mode);
  require(tcsetattr(slave.descriptor(), TCSANOW, &mode) == 0 && fcntl(master, F_SETFL, O_NONBLOCK) == 0 &&
          fcntl(master, F_SETFD, FD_CLOEXEC) == 0);
}

std::string PseudoTerminal::read(std::size_t most) {
  if (most == 0) return {};
  std::string bytes(most, 0);
  const ssize_t count = ::read(master_.descriptor(), bytes.data(), most);
  // With the other end closed, Linux gives EIO and macOS the end of the file.
  has_host_ = count > 0 || (count < 0 && (errno == EAGAIN || errno == EINTR));
  bytes.resize(count > 0 ? count : 0);
  return bytes;
}

void PseudoTerminal::write(std::string_view bytes) {
  while (has_host_ && !bytes.empty()) {
    const ssize_t count = ::write(master_.descriptor(), bytes.data(), bytes.size());
    if (count <= 0) return;
    bytes.remove_prefix(count);
  }
}

void PseudoTerminal::wait(std::chrono::milliseconds most, bool for_bytes) const {
  // With no host, polling the port would return at once.
  pollfd port{.fd = has_host_ && for_bytes ? master_.descriptor() : -1, .events = POLLIN};
  poll(&port, 1, static_cast<int>(most.count()));
}

}  // namespace centronics::cli
