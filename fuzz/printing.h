#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "filters/job/job.h"

namespace centronics::fuzz {

/// Removes the first line, which is a model, a blank, and options as for `lp -o`. Nothing if they are
/// refused.
std::optional<JobOptions> take_options(std::string_view& input);

/// A file that exists only in memory.
File file_of(std::string_view bytes);

/// Runs a job, and requires that its bytes break no rule of the emulator, even if it is refused half way.
void print_cleanly(const JobOptions& options, const std::function<void(Job&)>& read);

}  // namespace centronics::fuzz
