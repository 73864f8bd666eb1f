#include "backend/serial/tty_line.h"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <system_error>
#include <utility>

#include "backend/serial/tty_setup.h"

namespace centronics {

TtyLine::TtyLine(PortFile port, const SerialSettings& settings, PortDriver driver, std::string device)
    : port_(std::move(port)),
      device_(std::move(device)),
      wanted_{settings.baud, settings.bits, settings.parity, settings.stop_bits} {
  check_busy_line(driver, settings.flow, device_);
  try {
    if (port_.descriptor() >= FD_SETSIZE) throw std::system_error(EMFILE, std::generic_category());
    const auto set = [this](const LineFormat& format) { return set_up_tty(port_.descriptor(), format); };
    actual_ = agree_format(wanted_, set, driver, device_);
  } catch (const std::system_error& error) {
    throw PortError(
        PortError::Kind::needs_attention,
        fmt::format("Cannot set up {}: {}. Check that the port exists, or choose one that {} lists.", device_,
                    error.code().message(), listing_command));
  }
  // The printer ignores data while these are low. A port that has no such lines needs none raised.
  int lines = TIOCM_DTR | TIOCM_RTS;
  ioctl(port_.descriptor(), TIOCMBIS, &lines);
  const bool needs_lines = settings.flow != Flow::soft && settings.flow != Flow::none;
  if (needs_lines && ioctl(port_.descriptor(), TIOCMGET, &lines) != 0) {
    throw PortError(
        PortError::Kind::needs_attention,
        fmt::format("The port {} has no modem lines, so it cannot see the printer's busy line. Use another "
                    "port, or another flow= in the device URI.",
                    device_));
  }
}

std::size_t TtyLine::write(std::string_view bytes) {
  std::string wire(bytes);
  if (widened())
    std::ranges::transform(wire, wire.begin(), [this](char byte) { return widen(byte, wanted_); });
  const ssize_t count = ::write(port_.descriptor(), wire.data(), wire.size());
  if (count < 0 && errno != EAGAIN && errno != EINTR) lost(errno);
  return std::max<ssize_t>(count, 0);
}

std::string TtyLine::read() {
  std::array<char, 4096> buffer;
  const ssize_t count = ::read(port_.descriptor(), buffer.data(), buffer.size());
  if (count == 0) lost(EIO);
  if (count < 0 && errno != EAGAIN && errno != EINTR) lost(errno);
  std::string bytes(buffer.data(), std::max<ssize_t>(count, 0));
  // On a widened port, the bits above the data are the printer's parity and stop bits.
  for (char& byte : bytes) byte = static_cast<char>(byte & ((1 << wanted_.bits) - 1));
  return bytes;
}

bool TtyLine::is_high(Flow flow) {
  int lines = 0;
  while (ioctl(port_.descriptor(), TIOCMGET, &lines) != 0) {
    if (errno != EINTR) lost(errno);
  }
  return (lines & (flow == Flow::dsr ? TIOCM_DSR : flow == Flow::cts ? TIOCM_CTS : TIOCM_CAR)) != 0;
}

std::size_t TtyLine::unsent() {
  int count = 0;
  if (ioctl(port_.descriptor(), TIOCOUTQ, &count) != 0 && errno != ENOTTY && errno != EINVAL) lost(errno);
  return count;
}

void TtyLine::discard_unsent() { discard_tty_output(port_.descriptor()); }

void TtyLine::wait(Duration most) {
  // macOS cannot poll() a device. A hang-up ends the wait, and the next read reports it.
  fd_set readable;
  FD_ZERO(&readable);
  FD_SET(port_.descriptor(), &readable);
  const timespec limit{.tv_nsec =
                           static_cast<long>(std::clamp(most, Duration::zero(), longest_wait).count())};
  pselect(port_.descriptor() + 1, &readable, nullptr, nullptr, &limit, nullptr);
}

void TtyLine::lost(int error) const {
  throw PortError(
      PortError::Kind::needs_attention,
      fmt::format("The port {} was lost during the job ({}). Plug it in again, set the top of form, then "
                  "resume the queue or print again.",
                  device_, std::strerror(error)));
}

}  // namespace centronics
