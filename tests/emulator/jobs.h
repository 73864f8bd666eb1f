#pragma once

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <random>
#include <string>
#include <string_view>

#include "emulator/emulator.h"

namespace centronics::emulator::test {

inline const Setup model_351{.model = "351"};
inline const Setup model_352{.model = "352"};
inline const Setup factory_353{.model = "353"};
inline const Setup ansi_353{.model = "353", .ansi_mode = true};
inline const Setup auto_feed{.auto_line_feed = true};
inline const Setup cut_sheets{.cut_sheets = true};

inline std::string broken_rules(const Paper& paper) {
  std::string rules;
  for (const BrokenRule& broken : paper.broken_rules) rules += broken.rule + "; ";
  return rules;
}

/// Prints a job that must break no rule.
inline Paper print_clean(const Setup& setup, std::string_view bytes) {
  Paper paper = print(setup, bytes);
  BOOST_TEST(broken_rules(paper) == "");
  return paper;
}

inline boost::test_tools::predicate_result breaks(const Setup& setup, std::string_view bytes,
                                                  std::string_view words) {
  const std::string rules = broken_rules(print(setup, bytes));
  boost::test_tools::predicate_result result(rules.find(words) != std::string::npos);
  result.message() << "broken: " << rules;
  return result;
}

inline boost::test_tools::predicate_result near(double value, double expected) {
  boost::test_tools::predicate_result result(std::abs(value - expected) < 1e-9);
  result.message() << value << " is not " << expected;
  return result;
}

inline std::u32string text(const Paper& paper) {
  std::u32string characters;
  for (const Glyph& glyph : paper.glyphs) characters += glyph.character;
  return characters;
}

inline std::string listed(const Setup& setup, std::string_view bytes) {
  std::string lines;
  for (const Command& command : explain(setup, bytes)) {
    lines += std::to_string(command.offset) + " " + command.code + ": " + command.meaning + "\n";
  }
  return lines;
}

/// Random jobs must leave the same paper whether they come whole or a byte at a time.
inline void check_any_pieces(const Setup& setup) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    std::mt19937 random(seed);
    std::string job(400, '\0');
    for (char& byte : job) byte = static_cast<char>(random());
    const auto printer = make_printer(setup);
    for (const char& byte : job) printer->receive({&byte, 1});
    printer->end_job();
    BOOST_CHECK(printer->paper() == print(setup, job));
  }
}

}  // namespace centronics::emulator::test
