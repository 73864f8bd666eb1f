#pragma once

#include "filters/job/job.h"
#include "system/file.h"

namespace centronics {

/// The other printer for which a file that can rewind was written: the one that the options name, or else the
/// one that its codes show.
Dialect dialect_of(File& input, const JobOptions& options);

/// Prints such a file.
void read_coded(File& input, Dialect dialect, Job& job);

}  // namespace centronics
