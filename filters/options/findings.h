#pragma once

#include <vector>

#include "encoder/settings.h"
#include "filters/options/reader.h"

namespace centronics {

/// The options for a printer on which the probe finds that an assumption does not hold (docs/probe.md).
void add_finding_options(const Model& model, std::vector<OptionSpec>& options);

/// May give the settings another model, with the grid that was measured. Throws JobError.
void read_finding_options(const OptionReader& reader, PrintSettings& settings);

}  // namespace centronics
