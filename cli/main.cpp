#include <exception>

#include "cli/command_line.h"
#include "cli/terminal.h"
#include "system/cancel.h"

int main(int argc, char** argv) {
  // As a shell reports SIGINT: 128 and its number.
  constexpr int interrupted = 130;
  centronics::watch_for_cancel();
  int code = 1;
  bool stops_by_signal = false;
  const auto cancelled = [&] { return centronics::cancel_requested() && !stops_by_signal; };
  try {
    code = centronics::cli::run(argc, argv, stops_by_signal);
  } catch (const std::exception& error) {
    if (!cancelled()) centronics::cli::tell_error(error.what());
  }
  return cancelled() ? interrupted : code;
}
