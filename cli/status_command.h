#pragma once

#include <string>

namespace centronics::cli {

/// Asks the printer at `device`, or else the one behind `queue`. The exit code gives its state. Throws
/// JobError or PortError.
int status_command(const std::string& device, const std::string& model, const std::string& queue);

}  // namespace centronics::cli
