#pragma once

#include "filters/options/job_options.h"
#include "system/file.h"

namespace centronics {

/// Distils PostScript. A file that names no page size gets the job's, enlarged if it draws beyond that.
/// Throws JobError.
File postscript_to_pdf(File& postscript, const JobOptions& options);

}  // namespace centronics
