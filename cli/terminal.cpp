#include "cli/terminal.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cmath>

#include "system/status_lines.h"

namespace centronics::cli {

namespace {

bool status_lines = false;

void write_line(std::string_view kind, std::string_view label, std::string_view message) {
  if (status_lines) return write_status_line(kind, message);
  show_progress("");
  std::fputs(fmt::format("centronics: {}{}\n", label, one_line(message)).c_str(), stderr);
}

}  // namespace

void tell(std::string_view message) { write_line("INFO", "", message); }

void tell_warning(std::string_view message) { write_line("WARNING", "warning: ", message); }

void tell_error(std::string_view message) { write_line("ERROR", "", message); }

void use_status_lines() { status_lines = true; }

void TerminalReporter::page_started(int number) {
  if (status_lines) return StatusLineReporter().page_started(number);
  lists_pages_ ? tell(fmt::format("page {}", number))
               : show_progress(fmt::format("Converting page {}", number));
}

void show_progress(std::string_view text) {
  constexpr std::string_view erase_line = "\r\x1b[K";
  if (!status_lines && isatty(STDERR_FILENO) != 0)
    std::fputs(fmt::format("{}{}", erase_line, text).c_str(), stderr);
}

std::string duration_text(double seconds) {
  const long whole = std::lround(seconds);
  if (whole < 60) return fmt::format("{:.1f} s", seconds);
  if (whole < 3600) return fmt::format("{} min {} s", whole / 60, whole % 60);
  return fmt::format("{} h {} min", whole / 3600, whole / 60 % 60);
}

}  // namespace centronics::cli
