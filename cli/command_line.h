#pragma once

namespace centronics::cli {

/// Runs the command that the arguments name, and returns its exit code. Sets `stops_by_signal` for one whose
/// ordinary end is a signal.
int run(int argc, char** argv, bool& stops_by_signal);

}  // namespace centronics::cli
