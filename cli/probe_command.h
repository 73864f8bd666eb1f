#pragma once

#include <string>
#include <vector>

#include "cli/sheet_command.h"

namespace centronics::cli {

/// With either, nothing is printed.
struct ProbeAnswers {
  /// Each is TEST=ANSWER.
  std::vector<std::string> given;
  bool ask = false;
};

/// Prints the probe, takes its answers, and stores the options that follow in the queue, or else lists them.
/// Returns the exit code, or throws JobError or PortError.
int probe_command(const JobArguments& arguments, const Destination& to, const ProbeAnswers& answers);

}  // namespace centronics::cli
