#include "encoder/feed_plan.h"

#include <limits>

namespace centronics {
namespace {

constexpr int unreachable = std::numeric_limits<int>::max() / 2;

int cost_of_feed(const Page& page, Steps from, Steps feed, bool auto_line_feed) {
  if (feed == six_lpi) return 0;
  // An automatic LF in graphics is always half of a 6 lpi line.
  if (auto_line_feed && page.dots.has_ink(dot_row(from), dot_row(from + feed))) return unreachable;
  // Dots in the last third of an 8 lpi line take a half-line move down and back.
  return page.dots.has_ink(dot_row(from + half_line), dot_row(from + feed)) ? 3 : 1;
}

}  // namespace

std::vector<Steps> plan_feeds(const Page& page, Steps length, bool auto_line_feed) {
  const int end = length / feed_unit;
  // For each place on the form: the least cost of the rest of the way, and the feed that begins it.
  std::vector<int> cost(end + 1, unreachable);
  std::vector<Steps> best(end + 1);
  cost[end] = 0;
  for (int at = end - 1; at >= 0; --at) {
    for (const Steps feed : {six_lpi, eight_lpi}) {
      const int next = at + feed / feed_unit;
      if (next > end || cost[next] >= unreachable) continue;
      const int total = cost[next] + cost_of_feed(page, feed_unit * at, feed, auto_line_feed);
      if (total < cost[at]) {
        cost[at] = total;
        best[at] = feed;
      }
    }
  }
  if (cost[0] >= unreachable) return plan_feeds(page, length + feed_unit, auto_line_feed);
  std::vector<Steps> feeds;
  for (int at = 0; at < end; at += feeds.back() / feed_unit) feeds.push_back(best[at]);
  return feeds;
}

}  // namespace centronics
