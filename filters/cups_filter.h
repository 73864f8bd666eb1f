#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "filters/document_kind.h"
#include "filters/file.h"
#include "filters/job.h"

namespace centronics {

/// Writes one line for CUPS, such as a WARNING or a STATE. Nothing in the message can start another.
void tell_scheduler(std::string_view kind, std::string_view message);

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
