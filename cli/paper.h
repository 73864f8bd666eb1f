#pragma once

#include <vector>

#include "emulator/picture.h"
#include "filters/options/job_options.h"

/// What the commands that show an emulator's paper share.
namespace centronics::cli {

emulator::Stock stock_for(const JobOptions& options);

/// So that marks which would have missed the paper can be seen.
emulator::Stock widened_to_ink(emulator::Stock stock, const emulator::Paper& paper);

/// Returns the exit code.
int report_broken_rules(const std::vector<emulator::BrokenRule>& rules);

}  // namespace centronics::cli
