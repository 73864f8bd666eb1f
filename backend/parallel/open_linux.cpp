#include <fmt/format.h>
#include <linux/lp.h>
#include <linux/parport.h>
#include <linux/ppdev.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <fstream>
#include <system_error>

#include "backend/owning_link.h"
#include "backend/parallel/lp_link.h"
#include "backend/parallel/open.h"
#include "backend/parallel/ppdev_link.h"
#include "backend/parallel/usblp_link.h"

namespace centronics {
namespace {

timespec to_timespec(Duration time) {
  const auto seconds = std::chrono::floor<std::chrono::seconds>(time);
  return {static_cast<time_t>(seconds.count()), static_cast<long>((time - seconds).count())};
}

void sleep_unless_signalled(Duration time) {
  const timespec span = to_timespec(time);
  nanosleep(&span, nullptr);
}

void spin_for(Duration time) {
  const auto end = std::chrono::steady_clock::now() + time;
  while (std::chrono::steady_clock::now() < end) {
  }
}

class OpenPort {
 public:
  OpenPort(int descriptor, std::string device) : descriptor_(descriptor), device_(std::move(device)) {}
  OpenPort(const OpenPort&) = delete;
  OpenPort& operator=(const OpenPort&) = delete;
  ~OpenPort() { close(descriptor_); }

  [[nodiscard]] int descriptor() const { return descriptor_; }

  template <class Argument>
  void control(unsigned long request, Argument argument) const {
    while (ioctl(descriptor_, request, argument) < 0) {
      if (errno != EINTR) throw port_failure(device_, errno);
    }
  }

  [[nodiscard]] Written write(std::string_view bytes) const {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    return count < 0 ? Written{.error = errno} : Written{.count = static_cast<std::size_t>(count)};
  }

  /// The events that came; none after a signal or the time.
  [[nodiscard]] int await(short events, Duration most) const {
    pollfd watched{descriptor_, events, 0};
    const timespec span = to_timespec(most);
    if (ppoll(&watched, 1, &span, nullptr) < 0 && errno != EINTR) throw port_failure(device_, errno);
    return watched.revents;
  }

 private:
  int descriptor_;
  std::string device_;
};

/// Never read: that starts an IEEE 1284 negotiation, which these printers predate.
class SystemLp final : public LpPort {
 public:
  SystemLp(int descriptor, const std::string& device) : port_(descriptor, device) {
    // Without LPABORT, even a non-blocking write sleeps 10 s when the paper runs out.
    port_.control(LPGETFLAGS, &flags_);
    port_.control(LPABORT, 1UL);
  }
  SystemLp(const SystemLp&) = delete;
  SystemLp& operator=(const SystemLp&) = delete;
  /// The setting would outlive the descriptor.
  ~SystemLp() override { ioctl(port_.descriptor(), LPABORT, static_cast<unsigned long>(flags_ & LP_ABORT)); }

  Written write(std::string_view bytes) override { return port_.write(bytes); }
  void spin(Duration time) override { spin_for(time); }
  void sleep(Duration time) override { sleep_unless_signalled(time); }

  PrinterLines lines() override {
    unsigned bits = 0;
    port_.control(LPGETSTATUS, &bits);
    return PrinterLines::from_register(bits);
  }

 private:
  OpenPort port_;
  int flags_ = 0;
};

class SystemUsblp final : public UsblpPort {
 public:
  SystemUsblp(int descriptor, const std::string& device) : port_(descriptor, device) {}

  Written write(std::string_view bytes) override {
    // With a signal pending, the driver can submit the bytes and still say EINTR.
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const Written written = port_.write(bytes);
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    return written;
  }

  Transfer await_transfer(Duration most) override {
    const int events = port_.await(POLLOUT, most);
    if ((events & (POLLHUP | POLLERR | POLLNVAL)) != 0) return Transfer::unplugged;
    return (events & POLLOUT) != 0 ? Transfer::done : Transfer::pending;
  }

  std::optional<PrinterLines> lines() override {
    constexpr unsigned neither_busy_nor_acknowledging = LP_PBUSY | LP_PACK;
    unsigned bits = 0;
    if (ioctl(port_.descriptor(), LPGETSTATUS, &bits) < 0) return std::nullopt;
    return PrinterLines::from_register(bits | neither_busy_nor_acknowledging);
  }

  void sleep(Duration time) override { sleep_unless_signalled(time); }

 private:
  OpenPort port_;
};

/// Closing the descriptor releases the port.
class SystemPins final : public PinPort {
 public:
  SystemPins(int descriptor, const std::string& device) : port_(descriptor, device) {
    // This waits while another program has the port, until a signal comes.
    if (ioctl(descriptor, PPCLAIM) < 0) {
      const int error = errno;
      throw PortError(error == EINTR ? PortError::Kind::try_again : PortError::Kind::needs_attention,
                      fmt::format("Cannot claim {}: {}. Close any other program that uses the port.", device,
                                  std::generic_category().message(error)));
    }
    int input = 0;
    port_.control(PPDATADIR, &input);
    set_strobe(false);
  }

  [[nodiscard]] bool has_interrupt() const override {
    struct stat file{};
    if (fstat(port_.descriptor(), &file) < 0) return false;
    std::ifstream setting(fmt::format("/proc/sys/dev/parport/parport{}/irq", minor(file.st_rdev)));
    int interrupt = 0;
    // Where the kernel does not say, the first byte's ACK will.
    return !(setting >> interrupt) || interrupt >= 0;
  }

  PrinterLines lines() override {
    unsigned char bits = 0;
    port_.control(PPRSTATUS, &bits);
    return PrinterLines::from_register(bits);
  }

  void set_data(char byte) override { port_.control(PPWDATA, &byte); }

  void set_strobe(bool asserted) override {
    // The INIT bit is set to keep INPUT PRIME high, which is at rest.
    constexpr unsigned char rest = PARPORT_CONTROL_INIT | PARPORT_CONTROL_SELECT;
    unsigned char bits = asserted ? rest | PARPORT_CONTROL_STROBE : rest;
    port_.control(PPWCONTROL, &bits);
  }

  bool take_acknowledge() override {
    int pulses = 0;
    port_.control(PPCLRIRQ, &pulses);
    return pulses > 0;
  }

  void await_acknowledge(Duration most) override { static_cast<void>(port_.await(POLLIN, most)); }

  void spin(Duration time) override { spin_for(time); }
  void sleep(Duration time) override { sleep_unless_signalled(time); }

 private:
  OpenPort port_;
};

}  // namespace

std::unique_ptr<Link> make_lp_link(int descriptor, const std::string& device, const Model& model,
                                   const Clock& clock) {
  return link_owning<LpLink>(std::make_unique<SystemLp>(descriptor, device), clock, model, device);
}

std::unique_ptr<Link> make_usblp_link(int descriptor, const std::string& device, const Model& model,
                                      const Clock& clock) {
  return link_owning<UsblpLink>(std::make_unique<SystemUsblp>(descriptor, device), clock, model, device);
}

std::unique_ptr<Link> make_ppdev_link(int descriptor, const std::string& device, const Model& model,
                                      const Clock& clock) {
  return link_owning<PpdevLink>(std::make_unique<SystemPins>(descriptor, device), clock, model, device);
}

}  // namespace centronics
