#pragma once

#include <deque>

#include "emulator/rule_log.h"

namespace centronics::emulator::sprinter {

inline constexpr int columns = 40;
inline constexpr int dots_per_column = 7;

/// Watches for the sustained black that blows the fuse (Sprinter manual, "Graphics brownout").
class PowerSupply {
 public:
  explicit PowerSupply(RuleLog& log) : log_(log) {}

  /// One row of graphics with this many black dots.
  void burn(int dots, int lines_per_second);
  /// Rows without graphics.
  void rest(int rows);

 private:
  static constexpr int short_run = 8;
  static constexpr int long_run = 72;

  void remember(int dots);
  /// The share of black in the latest rows, in per cent.
  [[nodiscard]] double black(int rows) const;

  RuleLog& log_;
  /// Black dots in each row, the latest first.
  std::deque<int> rows_ = std::deque<int>(long_run, 0);
};

}  // namespace centronics::emulator::sprinter
