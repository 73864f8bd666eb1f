#pragma once

#include "tests/filters/fixture.h"
#include "tests/support/pdf.h"
#include "tests/support/temp_folder.h"

namespace support {

inline Outcome centronics_command(std::vector<std::string> arguments, std::string_view input = {}) {
  arguments.insert(arguments.begin(), BUILD_DIR "/bin/centronics");
  return run(arguments, input);
}

inline Outcome convert(std::string_view document, const std::string& options = "",
                       const std::string& model = "351") {
  return centronics_command({"convert", "--model", model, "-o", options, "-"}, document);
}

/// Converts a document, which must succeed, and prints it on the emulator.
inline centronics::emulator::Paper paper_from(std::string_view document, const std::string& options = "",
                                              const std::string& model = "351") {
  const Outcome outcome = convert(document, options, model);
  BOOST_TEST_REQUIRE(outcome.exit_code == 0, "exit code " << outcome.exit_code << ": " << outcome.err);
  return print_cleanly({.model = model}, outcome.out);
}

inline std::string one_page(const std::string& content) { return make_pdf({{.content = content}}); }

inline void check_fails(const Outcome& outcome, const std::string& words) {
  BOOST_TEST_CONTEXT(outcome.err) {
    BOOST_TEST(outcome.exit_code == 1);
    BOOST_TEST(count_of(outcome.err, "\n") == 1);
    BOOST_TEST(contains(outcome.err, words));
  }
}

}  // namespace support
