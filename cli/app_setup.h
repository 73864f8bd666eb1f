#pragma once

#include "cli/setup_questions.h"

namespace centronics::cli {

/// Adds the printer to the Printer Application, and a driverless queue that sends documents there. Returns
/// the exit code, or throws JobError or PortError.
int set_up_in_app(const SetupArguments& arguments);

}  // namespace centronics::cli
