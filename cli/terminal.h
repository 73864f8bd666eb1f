#pragma once

#include <string>
#include <string_view>

#include "system/report.h"

namespace centronics::cli {

/// Writes one line to standard error, in place of any progress line.
void tell(std::string_view message);
void tell_warning(std::string_view message);
void tell_error(std::string_view message);

/// From now on all three write status lines, for a program to read, and so does each page.
void use_status_lines();

/// Shows progress on standard error if that is a terminal. An empty text wipes it.
void show_progress(std::string_view text);

class TerminalReporter final : public Reporter {
 public:
  /// With `lists_pages`, each page gets a line of its own.
  explicit TerminalReporter(bool lists_pages = false) : lists_pages_(lists_pages) {}
  ~TerminalReporter() override { show_progress(""); }
  void page_started(int number) override;

 private:
  void show_warning(const std::string& message) override { tell_warning(message); }

  bool lists_pages_;
};

/// Such as "1 min 26 s".
std::string duration_text(double seconds);

}  // namespace centronics::cli
