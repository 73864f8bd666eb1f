#pragma once

#include <optional>
#include <set>

#include "emulator/ansi/dialect.h"
#include "emulator/rule_log.h"

namespace centronics::emulator::ansi {

/// Up to 16 columns or lines, counted from 1.
class TabStops {
 public:
  /// A 353 leaves the factory with `count` stops `spacing` apart (353 specification, 3.2.1.3).
  TabStops(RuleLog& log, Factory factory, int count, int spacing);

  void set(int stop);
  void clear(int stop) { stops_.erase(stop); }
  void clear_all();
  std::optional<int> after(int place);

 private:
  RuleLog& log_;
  std::set<int> stops_;
  bool known_;
};

}  // namespace centronics::emulator::ansi
