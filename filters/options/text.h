#pragma once

#include <vector>

#include "encoder/settings.h"
#include "filters/options/reader.h"
#include "layout/escapes/dialect.h"
#include "layout/text/format.h"

namespace centronics {

/// The options for plain text that a model has.
void add_text_options(const Model& model, std::vector<OptionSpec>& options);

/// Reads them, once the printer's settings are known. Throws JobError.
TextOptions read_text_options(const OptionReader& reader, const PrintSettings& settings);

/// Nothing for Auto.
std::optional<Dialect> read_escape_codes(const OptionReader& reader);

}  // namespace centronics
