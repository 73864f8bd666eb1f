#include "emulator/ansi/tab_stops.h"

namespace centronics::emulator::ansi {

TabStops::TabStops(RuleLog& log, Factory factory, FactoryStops stops)
    : log_(log), known_(factory != Factory::unknown) {
  if (factory != Factory::like_353) return;
  for (int i = 1; i <= stops.count; ++i) stops_.insert(1 + i * stops.spacing);
}

void TabStops::set(int stop) {
  constexpr std::size_t most_stops = 16;
  if (stop < 1) {
    log_.broke("a tab stop is set at 0");
  } else if (stops_.size() == most_stops && !stops_.contains(stop)) {
    log_.broke("more than 16 tab stops are set");
  } else {
    stops_.insert(stop);
  }
}

void TabStops::clear_all() {
  stops_.clear();
  known_ = true;
}

std::optional<int> TabStops::after(int place) {
  if (!known_) log_.broke("a tab is used before this model's unknown factory stops are cleared");
  const auto next = stops_.upper_bound(place);
  return next == stops_.end() ? std::nullopt : std::optional(*next);
}

}  // namespace centronics::emulator::ansi
