#include "emulator/sprinter/power_supply.h"

#include <algorithm>
#include <numeric>

namespace centronics::emulator::sprinter {
namespace {

/// In percent of black, which can blow the fuse.
constexpr int most_at_four_lines = 50;
constexpr int most_at_three_lines = 67;
constexpr int too_much_sustained = 75;

}  // namespace

void PowerSupply::burn(int dots, int lines_per_second) {
  remember(dots);
  if (dots == 0) return;
  if (lines_per_second == 4 && black(short_run) > most_at_four_lines) {
    log_.broke("8 rows are more than 50% black at 4 lines a second");
  }
  if (lines_per_second == 3 && black(short_run) > most_at_three_lines) {
    log_.broke("8 rows are more than 67% black at 3 lines a second");
  }
  // The manual warns of sustained black but gives no figure: this one is the project's own.
  if (black(long_run) >= too_much_sustained) log_.broke("72 rows are 75% black or more");
}

void PowerSupply::rest(int rows) {
  for (int row = 0; row < std::min(rows, long_run); ++row) remember(0);
}

void PowerSupply::remember(int dots) {
  rows_.pop_back();
  rows_.push_front(dots);
}

double PowerSupply::black(int rows) const {
  return 100.0 * std::accumulate(rows_.begin(), rows_.begin() + rows, 0) / (rows * columns * dots_per_column);
}

}  // namespace centronics::emulator::sprinter
