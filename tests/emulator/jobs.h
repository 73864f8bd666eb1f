#pragma once

#include <boost/test/unit_test.hpp>
#include <cmath>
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

}  // namespace centronics::emulator::test
