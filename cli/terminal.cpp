#include "cli/terminal.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cmath>

namespace centronics::cli {

void tell(std::string_view message) {
  show_progress("");
  std::fputs(fmt::format("centronics: {}\n", one_line(message)).c_str(), stderr);
}

void show_progress(std::string_view text) {
  if (isatty(STDERR_FILENO) != 0) std::fputs(fmt::format("\r\x1b[K{}", text).c_str(), stderr);
}

std::string duration_text(double seconds) {
  const long whole = std::lround(seconds);
  if (whole < 60) return fmt::format("{:.1f} s", seconds);
  if (whole < 3600) return fmt::format("{} min {} s", whole / 60, whole % 60);
  return fmt::format("{} h {} min", whole / 3600, whole / 60 % 60);
}

}  // namespace centronics::cli
