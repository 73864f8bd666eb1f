#pragma once

#include <algorithm>

#include "tests/support/printing.h"
#include "tests/support/run.h"

namespace support {

/// Runs a filter as CUPS would, with the document on standard input.
inline Outcome run_filter(const std::string& filter, const std::string& type, const std::string& document,
                          const std::string& options = "", const std::string& model = "351",
                          const std::string& copies = "1", const std::string& title = "title") {
  return run({BUILD_DIR "/bin/" + filter, "1", "user", title, copies, options}, document,
             {{"PPD", BUILD_DIR "/ppd/centronics-" + model + ".ppd"}, {"CONTENT_TYPE", type}});
}

inline int count_of(std::string_view text, std::string_view part) {
  int count = 0;
  for (auto at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

/// One message with these words, and a failing exit code.
inline void check_refused(const Outcome& outcome, const std::string& words) {
  BOOST_TEST_CONTEXT(outcome.err) {
    BOOST_TEST(outcome.exit_code == 1);
    BOOST_TEST(count_of("\n" + outcome.err, "\nERROR: ") == 1);
    BOOST_TEST(contains(outcome.err, words));
  }
}

/// The box round the dots, in inches.
struct Extent {
  double left = 99, top = 9999, right = 0, bottom = 0;

  explicit Extent(const centronics::emulator::Paper& paper, centronics::DotGrid grid = {66, 72}) {
    for (const auto& dot : paper.dots) {
      left = std::min(left, dot.x);
      top = std::min(top, dot.y);
      right = std::max(right, dot.x + 1 / grid.across);
      bottom = std::max(bottom, dot.y + 1 / grid.down);
    }
  }
};

inline bool near(double a, double b) { return std::abs(a - b) < 0.02; }

}  // namespace support
