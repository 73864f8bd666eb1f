#pragma once

#include <string>
#include <vector>

#include "system/file.h"

namespace centronics::cli {

/// The other policies lose a failed job, or print it again in the middle of a form.
constexpr const char* error_policy = "printer-error-policy=stop-printer";
/// A year. It takes the place of MaxJobTime, and CUPS adds it to the time, so 0 is not "never".
constexpr const char* job_time_limit = "job-cancel-after-default=31536000";

/// The command as it would be typed into a POSIX shell.
std::string lpadmin_text(const std::vector<std::string>& arguments);

/// Runs it with no shell. Throws JobError.
/// They may name `ppd` by its path().
void run_lpadmin(std::vector<std::string> arguments, const File& ppd);

}  // namespace centronics::cli
