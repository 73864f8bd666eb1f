#pragma once

#include <limits>
#include <vector>

/// Places things along one axis, each as near to where it wants to be as the others allow.
namespace centronics::pdf {

struct Stop {
  static constexpr int unbounded = std::numeric_limits<int>::max() / 4;

  /// Links lead from lower ranks to higher ones.
  double rank = 0;
  int wanted = 0;
  /// Its place is a multiple of this.
  int unit = 1;
  int least = -unbounded;
  int most = unbounded;
};

/// One stop lies at least so far beyond another. A link against their ranks has no effect.
struct Link {
  std::size_t from = 0;
  std::size_t to = 0;
  int gap = 0;
  /// And no further, if the other links allow it.
  bool exact = false;
};

struct Placing {
  /// For each stop; empty if there is no room.
  std::vector<int> places;
  /// If not: how much is lacking, and the links that together take too much.
  int excess = 0;
  std::vector<std::size_t> tight_links;
};

/// A stop that needs room pushes later ones along. Earlier ones give way only if a bound leaves no choice.
Placing place_stops(const std::vector<Stop>& stops, const std::vector<Link>& links);

}  // namespace centronics::pdf
