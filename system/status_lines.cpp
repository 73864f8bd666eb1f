#include "system/status_lines.h"

#include <fmt/format.h>

#include <cstdio>

namespace centronics {

void write_status_line(std::string_view kind, std::string_view message) {
  std::fputs(fmt::format("{}: {}\n", kind, one_line(message)).c_str(), stderr);
}

void StatusLineReporter::page_started(int number) {
  write_status_line("INFO", fmt::format("Printing page {}.", number));
  write_status_line("PAGE", fmt::format("{} 1", number));
}

}  // namespace centronics
