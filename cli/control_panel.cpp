#include "cli/control_panel.h"

#include <poll.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

#include "system/cancel.h"

namespace centronics::cli {
namespace {

std::atomic<ControlPanel::Button> signalled = ControlPanel::Button::none;

/// A program in the background is stopped if it touches its terminal.
bool in_foreground() { return tcgetpgrp(STDIN_FILENO) == getpgrp(); }

}  // namespace

ControlPanel::ControlPanel() {
  struct sigaction action{};
  action.sa_flags = SA_RESTART;
  action.sa_handler = [](int number) {
    signalled = number == SIGUSR1 ? Button::paper_out : number == SIGUSR2 ? Button::reload : Button::quit;
  };
  for (const int number : {SIGUSR1, SIGUSR2, SIGHUP}) sigaction(number, &action, nullptr);

  termios mode{};
  if (!in_foreground() || tcgetattr(STDIN_FILENO, &mode) != 0) return;
  saved_ = mode;
  mode.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
  mode.c_cc[VMIN] = 0;
  mode.c_cc[VTIME] = 0;
  tcsetattr(STDIN_FILENO, TCSANOW, &mode);
}

ControlPanel::~ControlPanel() {
  if (saved_ && in_foreground()) tcsetattr(STDIN_FILENO, TCSANOW, &*saved_);
}

bool ControlPanel::has_keys() const { return saved_ && in_foreground(); }

ControlPanel::Button ControlPanel::pressed() {
  if (cancel_requested()) return Button::quit;
  if (const Button button = signalled.exchange(Button::none); button != Button::none) return button;
  // After Ctrl-Z the shell may have left the terminal in a mode in which reading waits.
  pollfd keys{.fd = STDIN_FILENO, .events = POLLIN};
  char key = 0;
  if (!has_keys() || poll(&keys, 1, 0) != 1 || read(STDIN_FILENO, &key, 1) != 1) return Button::none;
  switch (key) {
    case 'o': return Button::paper_out;
    case 'r': return Button::reload;
    case 'q': return Button::quit;
    default: return Button::none;
  }
}

}  // namespace centronics::cli
