#pragma once

#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>

#include "system/file.h"

namespace centronics::cli {

/// The printer's end of a serial port that hosts may open and close as they like. Throws JobError.
class PseudoTerminal {
 public:
  PseudoTerminal();

  /// The host's end.
  [[nodiscard]] const std::string& path() const { return path_; }
  /// Whatever has arrived, up to `most` bytes.
  std::string read(std::size_t most);
  /// As on a wire, the bytes are lost if nobody listens.
  void write(std::string_view bytes);
  /// Returns early for a signal or, if `for_bytes`, when some arrive.
  void wait(std::chrono::milliseconds most, bool for_bytes) const;
  /// As of the last read().
  [[nodiscard]] bool has_host() const { return has_host_; }

 private:
  File master_;
  std::string path_;
  bool has_host_ = false;
};

}  // namespace centronics::cli
