#include "layout/pdf/setting/chain.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <ranges>

namespace centronics::pdf {
namespace {

int round_down(int value, int unit) { return value - (value % unit + unit) % unit; }
int round_up(int value, int unit) { return round_down(value + unit - 1, unit); }

Placing place(const std::vector<Stop>& stops, const std::vector<Link>& links, bool keeps_series_even) {
  std::vector<std::size_t> order(stops.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t at) { return stops[at].rank; });
  std::vector<std::vector<std::size_t>> leading_to(stops.size());
  for (std::size_t at = 0; at < links.size(); ++at) {
    if (stops[links[at].from].rank < stops[links[at].to].rank) leading_to[links[at].to].push_back(at);
  }

  // A bound on one stop of an even series is a bound on those before it.
  std::vector<int> earliest(stops.size());
  std::ranges::transform(stops, earliest.begin(), &Stop::least);
  for (const std::size_t at : std::views::reverse(order)) {
    for (const std::size_t link : leading_to[at]) {
      if (keeps_series_even && links[link].exact)
        earliest[links[link].from] = std::max(earliest[links[link].from], earliest[at] - links[link].gap);
    }
  }
  std::vector<std::optional<std::size_t>> causes(stops.size());
  Placing placing;
  std::size_t worst = 0;
  for (const std::size_t at : order) {
    int least = earliest[at];
    for (const std::size_t link : leading_to[at]) {
      if (earliest[links[link].from] + links[link].gap <= least) continue;
      least = earliest[links[link].from] + links[link].gap;
      causes[at] = link;
    }
    earliest[at] = round_up(least, stops[at].unit);
    if (earliest[at] - stops[at].most <= placing.excess) continue;
    placing.excess = earliest[at] - stops[at].most;
    worst = at;
  }
  if (placing.excess > 0) {
    for (auto link = causes[worst]; link; link = causes[links[*link].from])
      placing.tight_links.push_back(*link);
    return placing;
  }

  std::vector<int> latest(stops.size());
  std::ranges::transform(stops, latest.begin(), &Stop::most);
  for (const std::size_t at : std::views::reverse(order)) {
    latest[at] = round_down(latest[at], stops[at].unit);
    for (const std::size_t link : leading_to[at])
      latest[links[link].from] = std::min(latest[links[link].from], latest[at] - links[link].gap);
  }
  placing.places.resize(stops.size());
  for (const std::size_t at : order) {
    const Stop& stop = stops[at];
    int wanted = stop.wanted;
    int least = earliest[at];
    for (const std::size_t link : leading_to[at]) {
      const int reach = placing.places[links[link].from] + links[link].gap;
      least = std::max(least, reach);
      if (links[link].exact) wanted = reach;
    }
    placing.places[at] =
        std::clamp(round_down(wanted + stop.unit / 2, stop.unit), round_up(least, stop.unit), latest[at]);
  }
  return placing;
}

}  // namespace

Placing place_stops(const std::vector<Stop>& stops, const std::vector<Link>& links) {
  const Placing even = place(stops, links, true);
  return even.excess == 0 ? even : place(stops, links, false);
}

}  // namespace centronics::pdf
