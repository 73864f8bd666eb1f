#pragma once

#include <string>

#include "backend/device.h"
#include "cli/printer_ready.h"

namespace centronics::cli {

/// Shows its progress. Returns the exit code, or throws JobError or PortError.
int send_to_port(const PrinterReady& job, const DeviceUri& uri, const JobOptions& options);

/// `device` is a URI or a port's path. Returns the exit code, or throws JobError or PortError.
int print_command(JobArguments arguments, const std::string& device, bool raw);

}  // namespace centronics::cli
