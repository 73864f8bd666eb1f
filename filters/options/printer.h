#pragma once

#include <vector>

#include "encoder/settings.h"
#include "filters/options/reader.h"

namespace centronics {

/// The options that say how a model is built and switched, and those that only some models have.
void add_printer_options(const Model& model, std::vector<OptionSpec>& options);

/// Throws JobError.
void read_printer_options(const OptionReader& reader, PrintSettings& settings);

}  // namespace centronics
