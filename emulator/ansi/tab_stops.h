#pragma once

#include <optional>
#include <set>

#include "emulator/ansi/dialect.h"
#include "emulator/rule_log.h"

namespace centronics::emulator::ansi {

/// A 353 leaves the factory with `count` stops `spacing` apart (353 specification, 3.2.1.3).
struct FactoryStops {
  int count = 0;
  int spacing = 0;
};
inline constexpr FactoryStops factory_columns{.count = 16, .spacing = 8};
inline constexpr FactoryStops factory_lines{.count = 11, .spacing = 6};

/// Up to 16 columns or lines, counted from 1.
class TabStops {
 public:
  TabStops(RuleLog& log, Factory factory, FactoryStops stops);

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
