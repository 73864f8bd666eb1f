#pragma once

#include "cli/setup_questions.h"

namespace centronics::cli {

/// Returns the exit code, or throws JobError or PortError.
int setup_command(const SetupArguments& arguments);

}  // namespace centronics::cli
