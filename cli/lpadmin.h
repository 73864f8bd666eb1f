#pragma once

#include <string>
#include <vector>

#include "system/file.h"

namespace centronics::cli {

/// The command as it would be typed into a POSIX shell.
std::string lpadmin_text(const std::vector<std::string>& arguments);

/// Runs it with no shell. Throws JobError.
/// They may name `ppd` by its path().
void run_lpadmin(std::vector<std::string> arguments, const File& ppd);

}  // namespace centronics::cli
