#pragma once

#include <cstdint>
#include <string_view>

#include "filters/file.h"
#include "filters/job_options.h"
#include "filters/report.h"

namespace centronics {

enum class DocumentKind : std::uint8_t { raster, pdf, postscript, image, other };

/// By the file's first bytes, never by its name. The file must be able to rewind.
DocumentKind identify(File& input);

/// Prints any document without a scheduler. Throws JobError.
void convert(File& input, JobOptions options, ByteSink& sink, Reporter& reporter);

}  // namespace centronics
