#pragma once

#include <vector>

#include "filters/options/job_options.h"
#include "filters/options/reader.h"

namespace centronics {

/// CUPS's own options for which pages print, how often, how large and which way up.
void add_page_options(const Model& model, std::vector<OptionSpec>& options);

/// Throws JobError.
void read_page_options(const OptionReader& reader, JobOptions& options);

}  // namespace centronics
