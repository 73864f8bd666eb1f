#pragma once

#include <string_view>

#include "filters/options/job_options.h"
#include "system/file.h"

namespace centronics::image {

/// How the line for a page begins.
constexpr std::string_view page_follows = "page ";
constexpr std::string_view page_skipped = "skipped";

/// A child's work, which a damaged file ends with a failure. Writes a line for each page to standard output:
/// its resolution, and then its PGM, upright and turned as asked; or that it is not selected.
int decode(File& file, const JobOptions& options);

}  // namespace centronics::image
