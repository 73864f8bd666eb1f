#include "backend/serial/tty_setup.h"

#include <sys/ioctl.h>

#include <array>
#include <cerrno>
#include <system_error>
#include <utility>

#ifdef __linux__
// The C library's termios.h has no way to ask for 2000, 3600 or 7200 baud, and clashes with this one.
#include <asm/termbits.h>
#else
#include <termios.h>
#endif

namespace centronics {
namespace {

void check(int result) {
  if (result != 0) throw std::system_error(errno, std::generic_category());
}

template <typename Termios>
void make_raw(Termios& tty, const LineFormat& format) {
  tty.c_iflag = IGNBRK;
  tty.c_oflag = 0;
  tty.c_lflag = 0;
  tty.c_cflag = CREAD | CLOCAL | (format.bits == 6 ? CS6 : format.bits == 7 ? CS7 : CS8);
  if (format.parity != Parity::none) tty.c_cflag |= PARENB;
  if (format.parity == Parity::odd) tty.c_cflag |= PARODD;
  if (format.stop_bits == 2) tty.c_cflag |= CSTOPB;
  // So a read gives 0 only after a hang-up.
  tty.c_cc[VMIN] = 1;
  tty.c_cc[VTIME] = 0;
}

LineFormat format_of(tcflag_t flags, speed_t baud) {
  const tcflag_t size = flags & CSIZE;
  const Parity parity = (flags & PARODD) != 0 ? Parity::odd : Parity::even;
  return {.baud = static_cast<double>(baud),
          .bits = size == CS8   ? 8
                  : size == CS7 ? 7
                  : size == CS6 ? 6
                                : 5,
          .parity = (flags & PARENB) != 0 ? parity : Parity::none,
          .stop_bits = (flags & CSTOPB) != 0 ? 2 : 1};
}

}  // namespace

#ifdef __linux__

LineFormat set_up_tty(int descriptor, const LineFormat& format) {
  // Where a rate has a code, other programs can read it too. B134 is 134.5 baud.
  constexpr std::array<std::pair<speed_t, tcflag_t>, 14> codes{{{50, B50},
                                                                {75, B75},
                                                                {110, B110},
                                                                {134, B134},
                                                                {150, B150},
                                                                {300, B300},
                                                                {600, B600},
                                                                {1200, B1200},
                                                                {1800, B1800},
                                                                {2400, B2400},
                                                                {4800, B4800},
                                                                {9600, B9600},
                                                                {19200, B19200},
                                                                {38400, B38400}}};
  termios2 tty{};
  // QEMU has only the older calls, which take the start of the same structure and know only the codes.
  const bool has_numbers = ioctl(descriptor, TCGETS2, &tty) == 0 || errno != ENOSYS;
  const auto read_settings = [&] {
    tty = {};
    check(ioctl(descriptor, has_numbers ? TCGETS2 : TCGETS, &tty));
  };
  read_settings();
  make_raw(tty, format);
  tty.c_ispeed = tty.c_ospeed = static_cast<speed_t>(format.baud);
  tcflag_t speed = BOTHER;
  for (const auto& [rate, code] : codes) {
    if (rate == tty.c_ospeed) speed = code;
  }
  tty.c_cflag |= speed;
  if (ioctl(descriptor, has_numbers ? TCSETS2 : TCSETS, &tty) != 0 && errno != EINVAL) check(-1);

  read_settings();
  // A port whose settings are locked keeps its old code beside the new number.
  for (const auto& [rate, code] : codes) {
    if (code == (tty.c_cflag & CBAUD)) tty.c_ospeed = rate;
  }
  return format_of(tty.c_cflag, tty.c_ospeed);
}

void discard_tty_output(int descriptor) { ioctl(descriptor, TCFLSH, TCOFLUSH); }

#else

LineFormat set_up_tty(int descriptor, const LineFormat& format) {
  termios tty{};
  check(tcgetattr(descriptor, &tty));
  make_raw(tty, format);
  auto speed = static_cast<speed_t>(format.baud);
  // tcsetattr refuses the rates that have no name.
  const bool named = speed != 2000 && speed != 3600;
  cfsetspeed(&tty, named ? speed : B9600);
  if (tcsetattr(descriptor, TCSANOW, &tty) != 0 && errno != EINVAL) check(-1);
  // IOKit's IOSSIOSPEED, so that the system's C headers are enough to build this.
  if (!named) ioctl(descriptor, _IOW('T', 2, speed_t), &speed);
  check(tcgetattr(descriptor, &tty));
  return format_of(tty.c_cflag, cfgetospeed(&tty));
}

void discard_tty_output(int descriptor) { tcflush(descriptor, TCOFLUSH); }

#endif

}  // namespace centronics
