#pragma once

#include <functional>
#include <initializer_list>
#include <span>
#include <string_view>

#include "filters/file.h"
#include "filters/job.h"

namespace centronics {

/// Runs a job by CUPS's filter interface, and returns the exit code.
///
/// Copies and page ranges are made once, by the first filter that sees pages. That is this one if it is given
/// a file, or if the document arrived as one of `own_types`; otherwise they are made already.
int run_filter(std::span<char*> arguments, std::initializer_list<std::string_view> own_types,
               const std::function<void(File&, Job&)>& read);

}  // namespace centronics
