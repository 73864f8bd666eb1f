#pragma once

#include "filters/file.h"
#include "filters/job.h"

namespace centronics {

/// Prints a raster's pages. A page is printed whole or not at all.
void read_raster(File& input, Job& job);

}  // namespace centronics
