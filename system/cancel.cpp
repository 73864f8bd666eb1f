#include "system/cancel.h"

#include <csignal>

namespace centronics {
namespace {

volatile std::sig_atomic_t requested = 0;

}  // namespace

void watch_for_cancel() {
  // Without SA_RESTART, so that a wait for input ends.
  struct sigaction action{};
  action.sa_handler = [](int) { requested = 1; };
  sigaction(SIGTERM, &action, nullptr);
  sigaction(SIGINT, &action, nullptr);
  // Under nohup the job is meant to outlive its terminal.
  if (struct sigaction before{}; sigaction(SIGHUP, nullptr, &before) == 0 && before.sa_handler != SIG_IGN)
    sigaction(SIGHUP, &action, nullptr);
  std::signal(SIGPIPE, SIG_IGN);
}

bool cancel_requested() { return requested != 0; }

}  // namespace centronics
