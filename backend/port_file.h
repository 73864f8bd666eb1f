#pragma once

#include <filesystem>
#include <string>
#include <utility>

#include "backend/port_kind.h"

namespace centronics {

/// For messages. Plain "lpinfo -v" also runs CUPS's usb backend, which takes a cable from a job in progress.
constexpr const char* listing_command = "\"lpinfo --include-schemes centronics -v\"";

/// Looks at a device without opening it, since merely opening some devices sets them off. Throws PortError
/// unless it is a port.
PortKind identify_port(const std::string& path);

/// The living process that has the UUCP lock file in `folder` for this device, or 0.
int uucp_lock_holder(const std::filesystem::path& device, const std::filesystem::path& folder);

/// A port that is open for reading and writing, non-blocking and locked.
class PortFile {
 public:
  /// Throws PortError, or PortBusy.
  PortFile(const std::string& path, PortKind kind);
  PortFile(PortFile&& other) noexcept : descriptor_(other.release()), exclusive_(other.exclusive_) {}
  PortFile& operator=(PortFile&&) = delete;
  ~PortFile();

  [[nodiscard]] int descriptor() const { return descriptor_; }
  /// The caller must close it.
  int release() { return std::exchange(descriptor_, -1); }

 private:
  explicit PortFile(int descriptor) : descriptor_(descriptor) {}

  int descriptor_;
  bool exclusive_ = false;
};

}  // namespace centronics
