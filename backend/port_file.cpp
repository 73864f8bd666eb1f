#include "backend/port_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include "backend/device.h"
#include "backend/port_rivals.h"

namespace centronics {
namespace {

std::string remedy_if_busy(const std::string& path) {
  const std::string rival = rival_for(path);
  return rival.empty() ? "Let it finish, or close it." : rival;
}

std::string remedy_if_missing(const std::string& path) {
  const std::string rival = rival_for(path);
  return fmt::format("Plug it in, or choose one that {} lists.{}{}", listing_command,
                     rival.empty() ? "" : " ", rival);
}

[[noreturn]] void fail_to_open(const std::string& path, int error) {
  switch (error) {
    case EBUSY:
    case EWOULDBLOCK:
      throw PortBusy(fmt::format("Another program is using {}. {}", path, remedy_if_busy(path)));
    case ENOENT:
    case ENODEV:
    case ENXIO:
    case EIO:
      throw PortError(PortError::Kind::try_again,
                      fmt::format("There is no port at {}. {}", path, remedy_if_missing(path)));
    case EACCES:
    case EPERM:
      throw PortError(
          PortError::Kind::needs_attention,
          fmt::format("Permission to open {} is denied. Join the group that owns it (often dialout or lp); "
                      "for a CUPS queue, make the backend belong to root with mode 0744.",
                      path));
    default:
      throw PortError(PortError::Kind::needs_attention,
                      fmt::format("Cannot open {}: {}. Check the device URI.", path, std::strerror(error)));
  }
}

PortKind kind_of(const struct stat& facts, const std::string& path) {
#ifdef __linux__
  const std::optional<PortKind> kind = port_kind(facts.st_rdev);
#else
  const std::optional<PortKind> kind = port_kind_by_name(path);
#endif
  if (S_ISCHR(facts.st_mode) && kind) return *kind;
  throw PortError(
      PortError::Kind::needs_attention,
      fmt::format(
          "{} is not a serial or parallel port, or is the system's console. Choose a port that {} lists.",
          path, listing_command));
}

int open_port(const std::string& path, PortKind kind) {
  // Opening a serial port raises its lines, which would disturb the holder of the lock.
  for (const char* folder : {"/var/lock", "/var/spool/uucp"}) {
    if (const int holder = kind == PortKind::serial ? uucp_lock_holder(path, folder) : 0)
      throw PortBusy(fmt::format("Process {} is using {}. {}", holder, path, remedy_if_busy(path)));
  }
  const int descriptor = open(path.c_str(), O_RDWR | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
  if (descriptor < 0) fail_to_open(path, errno);
  return descriptor;
}

}  // namespace

PortKind identify_port(const std::string& path) {
  struct stat facts{};
  if (stat(path.c_str(), &facts) != 0) fail_to_open(path, errno);
  return kind_of(facts, path);
}

int uucp_lock_holder(const std::filesystem::path& device, const std::filesystem::path& folder) {
  std::error_code ignored;
  const auto lock = folder / ("LCK.." + std::filesystem::canonical(device, ignored).filename().string());
  // Anyone may write to that folder, so the name could be a pipe or a link to a device.
  const int descriptor = open(lock.c_str(), O_RDONLY | O_NONBLOCK | O_NOFOLLOW | O_CLOEXEC);
  if (descriptor < 0) return 0;
  std::array<char, 16> text{};
  const ssize_t count = read(descriptor, text.data(), text.size() - 1);
  close(descriptor);
  const int holder = count > 0 ? static_cast<int>(std::strtol(text.data(), nullptr, 10)) : 0;
  return holder > 0 && (kill(holder, 0) == 0 || errno == EPERM) ? holder : 0;
}

PortFile::PortFile(const std::string& path, PortKind kind) : PortFile(open_port(path, kind)) {
  // The name may have come to mean something else since it was looked at.
  struct stat facts{};
  if (fstat(descriptor_, &facts) != 0) fail_to_open(path, errno);
  if (kind_of(facts, path) != kind) fail_to_open(path, ENODEV);
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0) fail_to_open(path, errno);
  if (kind != PortKind::serial) return;
#ifdef TIOCGEXCL
  // Root gets past another program's TIOCEXCL.
  if (int taken = 0; ioctl(descriptor_, TIOCGEXCL, &taken) == 0 && taken != 0) fail_to_open(path, EBUSY);
#endif
  exclusive_ = ioctl(descriptor_, TIOCEXCL) == 0;
}

PortFile::~PortFile() {
  if (descriptor_ < 0) return;
  // The flag would outlive us if anyone else has the tty open.
  if (exclusive_) ioctl(descriptor_, TIOCNXCL);
  close(descriptor_);
}

}  // namespace centronics
