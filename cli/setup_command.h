#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/connection.h"
#include "cli/scheduler.h"

namespace centronics::cli {

/// Whatever is empty is asked for.
struct SetupArguments {
  std::string queue = default_queue;
  std::string device;
  std::string model;
  std::string paper;
  UriKeys link;
  /// As given to -o.
  std::vector<std::string> options;
  /// A file to take in place of the installed driver.
  std::string ppd;
  std::optional<bool> test_page;
  bool replace = false;
  bool unchecked = false;
  bool defaults = false;
  bool dry_run = false;
  bool list = false;
};

/// Returns the exit code, or throws JobError or PortError.
int setup_command(const SetupArguments& arguments);

}  // namespace centronics::cli
