#pragma once

#include <pappl/pappl.h>

#include "filters/options/job_options.h"
#include "system/file.h"

namespace centronics::app {

bool is_virtual(pappl_printer_t* printer);

/// Shows an idle printer's state, if its link can tell.
bool update_status(pappl_printer_t* printer);

/// Sends printer-ready bytes by the backend's own code. It waits for the port and for paper, and shows that
/// as the printer's state. Throws PortError.
void deliver(pappl_job_t* job, pappl_device_t* device, const File& bytes, int copies,
             const JobOptions& options);

}  // namespace centronics::app
