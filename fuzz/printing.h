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

/// Requires that the bytes break no rule of the emulator, even if the work is refused half way.
void write_cleanly(const JobOptions& options, const std::function<void(ByteSink&, Reporter&)>& work);

/// The same for a job that reads a document.
void print_cleanly(const JobOptions& options, const std::function<void(Job&)>& read);

}  // namespace centronics::fuzz
