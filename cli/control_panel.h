#pragma once

#include <termios.h>

#include <cstdint>
#include <optional>

namespace centronics::cli {

/// The emulated printer's buttons: keys if standard input is a terminal, and SIGUSR1 and SIGUSR2.
class ControlPanel {
 public:
  enum class Button : std::uint8_t { none, paper_out, reload, quit };

  ControlPanel();
  ~ControlPanel();
  ControlPanel(const ControlPanel&) = delete;
  ControlPanel& operator=(const ControlPanel&) = delete;

  /// Does not wait.
  Button pressed();
  [[nodiscard]] bool has_keys() const;

 private:
  std::optional<termios> saved_;
};

}  // namespace centronics::cli
