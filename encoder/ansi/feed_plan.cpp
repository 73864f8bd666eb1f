#include "encoder/ansi/feed_plan.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "encoder/band.h"

namespace centronics {
namespace {

constexpr double impossible = std::numeric_limits<double>::infinity();

/// Prices feeds in seconds of printing.
class FeedCosts {
 public:
  FeedCosts(const Page& page, Steps length, const PrintSettings& settings)
      : settings_(settings),
        usual_(page.grid ? page.grid->spacing : six_lpi),
        on_grid_(page.grid.has_value()),
        text_(length / feed_unit) {
    for (int row = 0; row < page.dots.height(); row += dot_row(feed_unit)) {
      ink_.push_back(inked_span(page.dots, row, dot_row(feed_unit)));
    }
    for (const TextRun& run : page.runs) text_.at(run.y / feed_unit) = 1;
  }

  [[nodiscard]] Steps usual() const { return usual_; }

  /// Of the line that starts `at` feed units down.
  [[nodiscard]] double of(int at, Steps feed) const {
    constexpr double last_resort = 100;
    const int units = feed / feed_unit;
    const double upper = pass(at, 2);
    const double lower = pass(at + 2, std::min(units, 4) - 2);
    // Only the start of a line and half a 6 lpi line below it can be printed on.
    if (pass(at + 4, units - 4) > 0) return impossible;
    double cost = upper + lower;
    int passes = cost > 0 ? 1 : 0;
    for (int unit = 0; unit < units; ++unit) {
      if (text_[at + unit] == 0) continue;
      ++passes;
      if (unit != 0 && unit != 2) cost += 1000 * last_resort;
      if (unit == 2) cost += on_grid_ ? 10 * last_resort : lower > 0 ? 0.2 : 0.01;
    }
    // An automatic LF follows every pass, and in graphics it is always half of a 6 lpi line.
    if (settings_.auto_line_feed && (passes > 1 || (upper + lower > 0 && feed != six_lpi))) return impossible;
    if (feed == usual_) return cost;
    // Another spacing puts the printer's count of lines out until the end of the form, and for good if the
    // job may not set the top of form. Dots in the lower half of such a line need the paper moved down and
    // back. On a grid the odd feed goes last, where it shifts no tab stop or margin.
    return cost +
           (on_grid_          ? last_resort - 0.01 * at
            : settings_.eject ? 0.15
                              : last_resort) +
           (lower > 0 ? last_resort : 0);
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
  Steps usual_;
  bool on_grid_;
  /// For each feed unit: whether a line of text starts there, and where its dots lie.
  std::vector<char> text_;
  std::vector<ColumnSpan> ink_;
};

}  // namespace

std::vector<Steps> plan_feeds(const Page& page, Steps length, const PrintSettings& settings) {
  // Plain text whose lines divide the form needs no search.
  if (page.grid && length % page.grid->spacing == Steps{}) {
    return std::vector(length / page.grid->spacing, page.grid->spacing);
  }
  const FeedCosts costs(page, length, settings);
  const int end = length / feed_unit;
  // For each place on the form: the least cost of the rest of the way, and the feed that begins it.
  std::vector<double> cost(end + 1, impossible);
  std::vector<Steps> best(end + 1);
  cost[end] = 0;
  for (int at = end - 1; at >= 0; --at) {
    for (const Steps feed : {costs.usual(), six_lpi, eight_lpi}) {
      const int next = at + feed / feed_unit;
      const double total = next > end ? impossible : cost[next] + costs.of(at, feed);
      if (total < cost[at] - 1e-9) {
        cost[at] = total;
        best[at] = feed;
      }
    }
  }
  if (cost[0] == impossible) {
    constexpr Steps longest{120 * 20};
    if (length > longest) throw std::logic_error("A line needs more passes than automatic LF allows.");
    return plan_feeds(page, length + feed_unit, settings);
  }
  std::vector<Steps> feeds;
  for (int at = 0; at < end; at += feeds.back() / feed_unit) feeds.push_back(best[at]);
  return feeds;
}

}  // namespace centronics
