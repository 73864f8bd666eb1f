#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "filters/file.h"
#include "filters/job.h"

namespace centronics {

/// Writes one line for CUPS, such as a WARNING or a STATE. Nothing in the message can start another.
void tell_scheduler(std::string_view kind, std::string_view message);

/// The queue's device; empty outside CUPS.
std::string_view device_uri();

using FilterWork = std::function<void(File& input, const JobOptions&, ByteSink&, Reporter&)>;

/// Reads CUPS's arguments and the queue's PPD, does the work, reports any error, and returns the exit code.
int run_cups_program(std::span<char*> arguments, const FilterWork& work);

/// Runs a job by CUPS's filter interface, and returns the exit code.
///
/// Copies and page ranges are made once, by the first filter that sees pages. That is this one if it is given
/// a file, or if `is_first` says so of the type in which the document arrived; otherwise they are made
/// already.
int run_filter(std::span<char*> arguments, const std::function<bool(std::string_view)>& is_first,
               const std::function<void(File&, Job&)>& read);

}  // namespace centronics
