#pragma once

#include "filters/file.h"
#include "filters/job.h"

namespace centronics {

/// Prints plain text in the printer's own type.
void read_text(File& input, Job& job);

}  // namespace centronics
