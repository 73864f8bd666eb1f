#pragma once

#include "filters/job/job.h"
#include "system/file.h"

namespace centronics {

/// Prints a raster's pages. A page is printed whole or not at all.
void read_raster(File& input, Job& job);

}  // namespace centronics
