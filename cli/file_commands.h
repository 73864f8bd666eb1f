#pragma once

#include <string>

#include "cli/arguments.h"

/// The commands that need no printer. Each returns its exit code or throws JobError.
namespace centronics::cli {

/// To standard output if `output` is empty.
int convert_command(const JobArguments& arguments, const std::string& output, bool progress);

/// With `raw` the file is taken as printer-ready whatever it looks like.
int preview_command(const JobArguments& arguments, std::string output, bool raw);

int explain_command(const JobArguments& arguments);

}  // namespace centronics::cli
