#pragma once

#include "filters/job/job.h"
#include "system/file.h"

namespace centronics {

/// Prints plain text in the printer's own type, and likewise text with another printer's codes.
void read_text(File& input, Job& job);

}  // namespace centronics
