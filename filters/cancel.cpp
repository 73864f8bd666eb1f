#include "filters/cancel.h"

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
  std::signal(SIGPIPE, SIG_IGN);
}

bool cancel_requested() { return requested != 0; }

}  // namespace centronics
