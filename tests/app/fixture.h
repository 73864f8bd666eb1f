#pragma once

#include "tests/app/server.h"
#include "tests/cli/fixture.h"
#include "tests/support/virtual_printer.h"

namespace support {

constexpr const char* text_type = "text/plain";
constexpr const char* pdf_type = "application/pdf";

/// The application, with an emulated 351 on a pseudo-terminal.
struct AppWithPrinter {
  VirtualPrinter printer;
  AppServer server;

  explicit AppWithPrinter(const std::vector<std::string>& emulating = {"--speed", "1000"})
      : printer(emulating) {
    server.add_printer(printer.fast_uri());
  }

  void print(const std::string& document, const std::string& type, const Options& options = {}) const {
    const int job = server.submit(document, type, options);
    BOOST_TEST(server.wait(job) == "completed", server.job_attribute(job, "job-state-message"));
  }

  centronics::emulator::Paper paper() { return print_cleanly({}, printer.switch_off()); }
};

using Condition = std::function<bool()>;

inline Condition printer_has(const AppServer& server, const char* attribute, const char* value) {
  return [=, &server] { return contains(server.printer_attribute(attribute), value); };
}

inline Condition job_is(const AppServer& server, int job, const char* state) {
  return [=, &server] { return server.job_attribute(job, "job-state") == state; };
}

inline Condition lists(const AppServer& server, const char* subcommand, const char* printer) {
  return [=, &server] { return contains(server.command({subcommand}).out, printer); };
}

inline std::string text_bytes(const std::string& text, const std::string& options = "") {
  return run_filter("texttocentronics", text_type, text, options).out;
}

}  // namespace support
