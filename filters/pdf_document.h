#pragma once

#include "filters/file.h"
#include "filters/job.h"

namespace centronics {

/// Prints a PDF whose pages are already arranged.
void read_pdf(File& pdf, Job& job);

}  // namespace centronics
