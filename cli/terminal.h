#pragma once

#include <string>
#include <string_view>

#include "filters/report.h"

namespace centronics::cli {

/// Writes one line to standard error, in place of any progress line.
void tell(std::string_view message);

/// Shows progress on standard error if that is a terminal. An empty text wipes it.
void show_progress(std::string_view text);

class TerminalReporter final : public Reporter {
 public:
  /// With `lists_pages`, each page gets a line of its own, for a program to read.
  explicit TerminalReporter(bool lists_pages = false) : lists_pages_(lists_pages) {}
  ~TerminalReporter() override { show_progress(""); }
  void page_started(int number) override {
    lists_pages_ ? tell("page " + std::to_string(number))
                 : show_progress("Converting page " + std::to_string(number));
  }

 private:
  void show_warning(const std::string& message) override { tell("warning: " + message); }

  bool lists_pages_;
};

/// Such as "1 min 26 s".
std::string duration_text(double seconds);

}  // namespace centronics::cli
