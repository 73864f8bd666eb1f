#include "layout/pdf/structure/shading.h"

#include <bitset>

namespace centronics::pdf {
namespace {

// In points.
/// Bounds are known to a cell at each side.
constexpr double same_edge = 1.6;
/// Fills that touch have at most a rule between them.
constexpr double touching = 3;
/// A key in a chart's legend is about as large as a letter.
constexpr double largest_key = 16;
/// Cells of one heading may have a gutter between them.
constexpr double widest_gutter = 8;
/// A dark box with text is a heading if it is this wide, or so many times as wide as it is high. Otherwise it
/// is a logo or a badge.
constexpr double least_bar_width = 100;
constexpr double least_bar_shape = 2.5;

/// A bar or a slice has only its value or its name on it.
constexpr int most_words_on_mark = 3;
/// Two boxes of unequal length may be anything.
constexpr std::size_t least_bars = 3;
/// An eighth of black: a shape this pale is a flourish, unless it belongs to something.
constexpr int darkest_flourish = 32;

bool same(double a, double b) { return std::abs(a - b) <= same_edge; }

/// Whether nothing of its thickness goes on from its right end, or its left, as the next cell of a table
/// would.
bool ends_free(const Rect& bar, bool at_right, const std::vector<Rect>& all) {
  return std::ranges::none_of(all, [&](const Rect& next) {
    return std::abs(at_right ? next.left - bar.right : bar.left - next.right) <= touching &&
           next.shared_down(bar) > bar.height() / 2;
  });
}

/// Marks the boxes of one thickness, side by side, that differ in length and have room to.
void mark_bars(const std::vector<Fill>& fills, const std::bitset<256>& grounds, bool upright,
               std::vector<bool>& bars) {
  std::vector<Rect> rects;
  rects.reserve(fills.size());
  for (const Fill& fill : fills) rects.push_back(upright ? fill.bounds.transposed() : fill.bounds);
  for (const bool rightwards : {true, false}) {
    std::vector<std::size_t> free;
    for (std::size_t at = 0; at < fills.size(); ++at) {
      if (fills[at].boxy && fills[at].words <= most_words_on_mark && ends_free(rects[at], rightwards, rects))
        free.push_back(at);
    }
    for (const std::size_t at : free) {
      const Rect& own = rects[at];
      std::vector<double> lengths{own.width()};
      for (const std::size_t other : free) {
        const Rect& rect = rects[other];
        const bool same_base = rightwards ? same(rect.left, own.left) : same(rect.right, own.right);
        // As in a schedule, where bars start anywhere.
        const bool both_bare = !grounds[fills[at].darkest] && !grounds[fills[other].darkest];
        if (lengths.size() < least_bars && same(rect.height(), own.height()) &&
            rect.shared_down(own) < same_edge && (same_base || both_bare) &&
            std::ranges::none_of(lengths, [&](double length) { return same(length, rect.width()); }))
          lengths.push_back(rect.width());
      }
      if (lengths.size() >= least_bars) bars[at] = true;
    }
  }
}

bool is_heading(const Fill& fill, const std::vector<Fill>& fills) {
  const Rect& own = fill.bounds;
  const auto same_row = [&](const Fill& other) {
    return &other != &fill && other.words > 0 && other.darkest == fill.darkest &&
           same(other.bounds.top, own.top) && (fill.words > 0 || same(other.bounds.bottom, own.bottom)) &&
           other.bounds.shared_across(own) > -widest_gutter;
  };
  const bool long_enough = own.width() >= std::min(least_bar_width, least_bar_shape * own.height());
  return fill.boxy && ((fill.words > 0 && long_enough) || std::ranges::any_of(fills, same_row));
}

bool means_something(const Fill& fill, const std::vector<Fill>& fills, const std::bitset<256>& grounds) {
  const bool sparse = fill.words <= most_words_on_mark;
  if (!fill.is_tint()) return !is_heading(fill, fills);
  if (!fill.boxy) return sparse && fill.darkest > darkest_flourish;
  return !grounds[fill.darkest] && std::max(fill.bounds.width(), fill.bounds.height()) <= largest_key;
}

}  // namespace

std::vector<Fill> choose_decoration(const std::vector<Fill>& fills) {
  std::bitset<256> grounds;
  for (const Fill& fill : fills) {
    if (fill.words > 0) grounds.set(fill.darkest);
  }
  std::vector<bool> stays(fills.size());
  for (const bool upright : {false, true}) mark_bars(fills, grounds, upright, stays);
  std::vector<std::size_t> unvisited;
  const auto keep = [&](std::size_t at) {
    stays[at] = true;
    unvisited.push_back(at);
  };
  for (std::size_t at = 0; at < fills.size(); ++at) {
    if (stays[at] || means_something(fills[at], fills, grounds)) keep(at);
  }
  // The next slice or the next step of a scale belongs with it, but not the panel behind.
  while (!unvisited.empty()) {
    const Rect kept = fills[unvisited.back()].bounds;
    unvisited.pop_back();
    for (std::size_t at = 0; at < fills.size(); ++at) {
      const Fill& fill = fills[at];
      const bool behind = fill.boxy && fill.bounds.grown(same_edge).holds(kept);
      if (!stays[at] && !grounds[fill.darkest] && !behind && fill.bounds.grown(touching).meets(kept))
        keep(at);
    }
  }
  std::vector<Fill> decoration;
  for (std::size_t at = 0; at < fills.size(); ++at) {
    if (!stays[at]) decoration.push_back(fills[at]);
  }
  return decoration;
}

}  // namespace centronics::pdf
