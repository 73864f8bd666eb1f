#pragma once

#include <string>

#include "cli/arguments.h"

namespace centronics::cli {

struct EmulateArguments {
  /// The folder for the pictures.
  std::string output = ".";
  double speed = 1;
  std::string link;
  std::string capture;
  /// In forms; negative for never.
  int paper_out_after = -1;
};

/// Runs until it is told to stop. Returns 1 if a byte was lost or a rule broken. Throws JobError.
int emulate_command(const JobArguments& job, const EmulateArguments& arguments);

}  // namespace centronics::cli
