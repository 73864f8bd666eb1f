#pragma once

#include <vector>

#include "filters/options/job_options.h"
#include "filters/options/reader.h"

namespace centronics {

/// The options that say which paper a model prints on, and where it sits.
void add_paper_options(const Model& model, std::vector<OptionSpec>& options);

/// Throws JobError.
void read_paper_options(const OptionReader& reader, JobOptions& options);

}  // namespace centronics
