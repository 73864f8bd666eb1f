#pragma once

#include <string_view>

#include "system/report.h"

/// Messages for a program to read, on standard error, in the format of CUPS's filter(7): `KIND: text`.
namespace centronics {

/// Writes one line, such as a WARNING or a STATE. Nothing in the message can start another.
void write_status_line(std::string_view kind, std::string_view message);

class StatusLineReporter final : public Reporter {
 public:
  void page_started(int number) override;

 private:
  void show_warning(const std::string& message) override { write_status_line("WARNING", message); }
};

}  // namespace centronics
