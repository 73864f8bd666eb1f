#pragma once

#include <pappl/pappl.h>

#include <string>
#include <vector>

#include "system/file.h"

namespace centronics::app {

/// Draws the paper that a job's printer-ready bytes give when they are sent so many times. `settings` are the
/// job's flags for the `centronics` command. Throws JobError.
void draw_paper(pappl_job_t* job, File& bytes, int copies, const std::vector<std::string>& settings);

/// Adds the web page that shows a virtual printer's last jobs.
void add_paper_page(pappl_printer_t* printer);

/// Throws away a printer's pictures.
void discard_paper(pappl_printer_t* printer);

}  // namespace centronics::app
