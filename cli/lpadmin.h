#pragma once

#include <string>
#include <vector>

namespace centronics::cli {

/// The command as it would be typed into a POSIX shell.
std::string lpadmin_text(const std::vector<std::string>& arguments);

/// Runs it with no shell. Throws JobError.
void run_lpadmin(std::vector<std::string> arguments);

}  // namespace centronics::cli
