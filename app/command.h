#pragma once

#include <functional>
#include <string>
#include <vector>

#include "system/file.h"

namespace centronics::app {

struct CommandResult {
  bool succeeded = false;
  int pages = 0;
  std::vector<std::string> warnings;
  /// The reason for a failure.
  std::string message;
};

/// Runs the `centronics` command that is installed beside this program. Documents are read there, in a
/// process of their own, so that none can crash or hold up the server. Throws JobError if it cannot be
/// started.
CommandResult run_centronics(std::vector<std::string> arguments, const File& input, const File& output,
                             const std::function<bool()>& cancelled);

}  // namespace centronics::app
