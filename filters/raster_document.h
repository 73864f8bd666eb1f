#pragma once

#include <string_view>

#include "filters/file.h"
#include "filters/job.h"

namespace centronics {

/// Whether a file that begins like this is CUPS, PWG or Apple raster.
bool is_raster(std::string_view head);

/// Prints a raster's pages. A page is printed whole or not at all.
void read_raster(File& input, Job& job);

}  // namespace centronics
