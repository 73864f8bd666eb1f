#pragma once

#include "filters/job/job.h"
#include "system/file.h"

namespace centronics {

/// Prints a whole job: chooses, arranges and copies the pages. Throws JobError.
void print_pdf(File& pdf, const JobOptions& options, ByteSink& sink, Reporter& reporter);

}  // namespace centronics
