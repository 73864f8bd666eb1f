#include "encoder/ansi/feed_plan.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "encoder/ansi/codes.h"
#include "encoder/band.h"
#include "encoder/head_timing.h"

namespace centronics {
namespace {

constexpr double impossible = std::numeric_limits<double>::infinity();

/// In feed units: the six pins of one pass, and the two passes of a 6 lpi line.
constexpr int band_units = half_line / feed_unit;
constexpr int line_units = six_lpi / feed_unit;

// Penalties, as seconds of printing.
/// More than any choice of feeds saves on a line, so that it is paid only where nothing else will do.
constexpr double last_resort = 100;
/// Plain text on a half line would lose its tab stops.
constexpr double grid_text_on_half_line = 10 * last_resort;
/// Text between half lines prints in the wrong place, which is worst of all.
constexpr double text_out_of_place = 1000 * last_resort;
/// Text on a half line only breaks a tie, unless dots there make the paper move down and back.
constexpr double text_on_half_line = 0.01;
constexpr double text_and_dots_on_half_line = 0.2;
/// A change of spacing must save two turns of the head.
constexpr double change_of_spacing = 2 * head_timing::turn_seconds;
/// Taken off for each feed unit down the form, so that of equal places the last wins.
constexpr double preference_for_later = 0.01;
/// Plans that differ by less are equal but for rounding, and the first stands.
constexpr double least_saving = 1e-9;

/// Longer than any stock, of at most 15.5 in: if no plan is found by here, none will be.
constexpr Steps longest_form{20 * Steps::per_inch};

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
    const int units = feed / feed_unit;
    const double upper = pass(at, band_units);
    const double lower = pass(at + band_units, std::min(units, line_units) - band_units);
    // Only the start of a line and half a 6 lpi line below it can be printed on.
    if (pass(at + line_units, units - line_units) > 0) return impossible;
    double cost = upper + lower;
    int passes = cost > 0 ? 1 : 0;
    for (int unit = 0; unit < units; ++unit) {
      if (text_[at + unit] == 0) continue;
      ++passes;
      if (unit != 0 && unit != band_units) cost += text_out_of_place;
      if (unit == band_units)
        cost += on_grid_    ? grid_text_on_half_line
                : lower > 0 ? text_and_dots_on_half_line
                            : text_on_half_line;
    }
    // An automatic LF follows every pass, and in graphics it is always half of a 6 lpi line.
    if (settings_.auto_line_feed && (passes > 1 || (upper + lower > 0 && feed != six_lpi))) return impossible;
    if (feed == usual_) return cost;
    // Another spacing puts the printer's count of lines out until the end of the form, and for good if the
    // job may not set the top of form. Dots in the lower half of such a line need the paper moved down and
    // back. On a grid the odd feed goes last, where it shifts no tab stop or margin.
    return cost +
           (on_grid_          ? last_resort - preference_for_later * at
            : settings_.eject ? change_of_spacing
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
    constexpr double seconds_a_column = 1 / (ansi::columns_an_inch * head_timing::graphics_speed);
    return span.end == 0 ? 0 : head_timing::turn_seconds + (span.end - span.begin) * seconds_a_column;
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
      if (total < cost[at] - least_saving) {
        cost[at] = total;
        best[at] = feed;
      }
    }
  }
  if (cost[0] == impossible) {
    if (length > longest_form) throw std::logic_error("A line needs more passes than automatic LF allows.");
    return plan_feeds(page, length + feed_unit, settings);
  }
  std::vector<Steps> feeds;
  for (int at = 0; at < end; at += feeds.back() / feed_unit) feeds.push_back(best[at]);
  return feeds;
}

}  // namespace centronics
