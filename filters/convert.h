#pragma once

#include "filters/document_kind.h"
#include "filters/file.h"
#include "filters/job_options.h"
#include "filters/report.h"

namespace centronics {

/// Prints a document of any kind. Throws JobError.
void convert(File& input, Identity identity, const JobOptions& options, ByteSink& sink, Reporter& reporter);

}  // namespace centronics
