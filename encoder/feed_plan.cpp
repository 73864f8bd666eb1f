#include "encoder/feed_plan.h"

#include <algorithm>
#include <limits>

#include "encoder/band.h"

namespace centronics {
namespace {

constexpr double impossible = std::numeric_limits<double>::infinity();

/// Prices feeds in seconds of printing.
class FeedCosts {
 public:
  FeedCosts(const Page& page, const PrintSettings& settings) : settings_(settings) {
    for (int row = 0; row < page.dots.height(); row += dot_row(feed_unit)) {
      ink_.push_back(inked_span(page.dots, row, dot_row(feed_unit)));
    }
  }

  /// Of the line that starts `at` feed units down.
  [[nodiscard]] double of(int at, Steps feed) const {
    const double upper = pass(at, 2);
    const double lower = pass(at + 2, feed / feed_unit - 2);
    if (feed == six_lpi) return upper + lower;
    // An automatic LF in graphics is always half of a 6 lpi line.
    if (settings_.auto_line_feed && upper + lower > 0) return impossible;
    // 8 lpi puts the printer's count of lines out until the end of the form, and for good if the job may not
    // set the top of form. Dots in such a line's last third need the paper moved down half a line and back.
    constexpr double last_resort = 100;
    return upper + lower + (settings_.eject ? 0.15 : last_resort) + (lower > 0 ? last_resort : 0);
  }

 private:
  [[nodiscard]] double pass(int at, int units) const {
    ColumnSpan span{std::numeric_limits<int>::max(), 0};
    for (int unit = at; unit < std::min<int>(at + units, static_cast<int>(ink_.size())); ++unit) {
      if (ink_[unit].end > 0)
        span = {std::min(span.begin, ink_[unit].begin), std::max(span.end, ink_[unit].end)};
    }
    constexpr double turn = 0.075;
    constexpr double per_column = 1 / (66 * 7.5);
    return span.end == 0 ? 0 : turn + (span.end - span.begin) * per_column;
  }

  const PrintSettings& settings_;
  std::vector<ColumnSpan> ink_;
};

}  // namespace

std::vector<Steps> plan_feeds(const Page& page, Steps length, const PrintSettings& settings) {
  const FeedCosts costs(page, settings);
  const int end = length / feed_unit;
  // For each place on the form: the least cost of the rest of the way, and the feed that begins it.
  std::vector<double> cost(end + 1, impossible);
  std::vector<Steps> best(end + 1);
  cost[end] = 0;
  for (int at = end - 1; at >= 0; --at) {
    for (const Steps feed : {six_lpi, eight_lpi}) {
      const int next = at + feed / feed_unit;
      const double total = next > end ? impossible : cost[next] + costs.of(at, feed);
      if (total < cost[at] - 1e-9) {
        cost[at] = total;
        best[at] = feed;
      }
    }
  }
  if (cost[0] == impossible) return plan_feeds(page, length + feed_unit, settings);
  std::vector<Steps> feeds;
  for (int at = 0; at < end; at += feeds.back() / feed_unit) feeds.push_back(best[at]);
  return feeds;
}

}  // namespace centronics
