#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "filters/file.h"
#include "filters/job.h"

namespace centronics {

/// Runs a job by CUPS's filter interface, and returns the exit code.
///
/// Copies and page ranges are made once, by the first filter that sees pages. That is this one if it is given
/// a file, or if `is_first` says so of the type in which the document arrived; otherwise they are made
/// already.
int run_filter(std::span<char*> arguments, const std::function<bool(std::string_view)>& is_first,
               const std::function<void(File&, Job&)>& read);

}  // namespace centronics
