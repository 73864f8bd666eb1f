#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "encoder/encoder.h"
#include "filters/job/document_kind.h"
#include "filters/job/job.h"
#include "system/file.h"

namespace centronics {

/// The queue's device; empty outside CUPS.
std::string_view device_uri();

/// The type in which the document reached the scheduler; empty outside CUPS.
std::string_view content_type();

using FilterWork = std::function<void(File& input, const JobOptions&, ByteSink&, Reporter&)>;

/// Reads CUPS's arguments and the queue's PPD, does the work, reports any error, and returns the exit code.
int run_cups_program(std::span<char*> arguments, const FilterWork& work);

/// CUPS has taken the document for another kind than it is, so the filter for this kind takes the place of
/// the running one. Throws JobError if that is not installed.
[[noreturn]] void hand_over(DocumentKind kind, const File& input, std::span<char*> arguments);

}  // namespace centronics
