#include "emulator/rule_log.h"

#include <algorithm>

namespace centronics::emulator {

void RuleLog::broke(std::string_view rule) {
  const auto known = std::ranges::find(paper_.broken_rules, rule, &BrokenRule::rule);
  if (known == paper_.broken_rules.end()) {
    paper_.broken_rules.push_back({.rule = std::string(rule), .offset = offset_, .count = 1});
  } else {
    ++known->count;
  }
}

std::string RuleLog::refuse(std::string_view rule) {
  broke(rule);
  return "broken rule: " + std::string(rule);
}

}  // namespace centronics::emulator
