#pragma once

#include "encoder/encoder.h"
#include "filters/job/document_kind.h"
#include "filters/options/job_options.h"
#include "system/file.h"
#include "system/report.h"

namespace centronics {

/// Prints a document of any kind. Throws JobError.
void convert(File& input, Identity identity, const JobOptions& options, ByteSink& sink, Reporter& reporter);

/// As input_of(kind), but it tells plain text from text with another printer's codes.
Inputs input_of(File& input, DocumentKind kind, const JobOptions& options);

}  // namespace centronics
