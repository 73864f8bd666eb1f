#pragma once

#include <vector>

#include "filters/options/job_options.h"
#include "filters/options/reader.h"

namespace centronics {

/// The options for quality, documents and pictures that a model has.
void add_graphics_options(const Model& model, std::vector<OptionSpec>& options);

/// Reads them, once the paper and the printer's switches are known. Throws JobError.
void read_graphics_options(const OptionReader& reader, JobOptions& options);

}  // namespace centronics
