#pragma once

#include <string>

#include "cli/arguments.h"

namespace centronics::cli {

/// `device` is a URI or a port's path. Returns the exit code, or throws JobError or PortError.
int print_command(JobArguments arguments, const std::string& device, bool raw);

}  // namespace centronics::cli
