#pragma once

#include "encoder/encoder.h"
#include "filters/options/job_options.h"
#include "system/report.h"

namespace centronics {

/// Writes a whole job that asks the printer what its manual leaves open (docs/probe.md). Throws JobError,
/// before any byte, if the form is too small. `device` is its URI, or empty.
void write_probe(const JobOptions& options, ByteSink& sink, Reporter& reporter, std::string_view device);

}  // namespace centronics
