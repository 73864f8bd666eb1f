#pragma once

#include "encoder/settings.h"
#include "filters/option_reader.h"
#include "layout/text_format.h"

namespace centronics {

/// Reads the options that only some models have into `settings`, and returns those for plain text. Throws
/// JobError.
TextOptions read_type_options(const OptionReader& reader, PrintSettings& settings);

}  // namespace centronics
