#include "layout/pdf/setting/across.h"

#include <map>

#include "layout/pdf/setting/fitting.h"
#include "layout/pdf/setting/neighbours.h"

namespace centronics::pdf {
namespace {

/// In points: the ends of rules that a program aligned differ by no more.
constexpr double same_end = 1.2;

Misfits misfits_of(const Placing& placing, const Columns& columns, const Content& content,
                   const Layout& layout) {
  Misfits misfits;
  for (const std::size_t link : placing.tight_links) {
    for (const auto line : columns.link_lines[link]) {
      if (!line) continue;
      const std::size_t block = layout.lines[*line].block;
      // Its column is no better off, and half a column in dots would not line up with the rest.
      for (std::size_t other = 0; other < content.blocks.size(); ++other) {
        const bool same_table =
            content.blocks[block].table && content.blocks[other].table == content.blocks[block].table;
        const bool same_column = columns.blocks[other] == columns.blocks[block] &&
                                 content.blocks[other].family == content.blocks[block].family;
        if (same_table || same_column) misfits.blocks.push_back(other);
      }
    }
    for (std::size_t at = 0; at < content.rules.size(); ++at) {
      if (content.rules[at].upright && columns.rules[at] == columns.links[link].to)
        misfits.frames.push_back(content.rules[at].frame);
    }
  }
  if (misfits.empty()) {
    for (std::size_t at = 0; at < content.blocks.size(); ++at) misfits.blocks.push_back(at);
    for (const Rule& rule : content.rules) misfits.frames.push_back(rule.frame);
  }
  return misfits;
}

/// Once the upright rules have their places, what stands between two of them moves as they did.
void follow_rules(const Content& content, const std::vector<int>& places, Columns& columns) {
  const std::vector<Stop> before = columns.stops;
  const auto follow = [&](std::size_t stop, const Rect& bounds, Anchor anchor) {
    std::map<double, int> moves;
    for (std::size_t at = 0; at < content.rules.size(); ++at) {
      const Rule& rule = content.rules[at];
      if (rule.upright && rule.line.shared_down(bounds) > 0)
        moves[rule.line.left] = places[columns.rules[at]] - before[columns.rules[at]].wanted;
    }
    const auto right = moves.upper_bound(bounds.centre());
    if (right == moves.begin() || right == moves.end()) return;
    const int left = std::prev(right)->second;
    columns.stops[stop].wanted =
        before[stop].wanted + (anchor == Anchor::left    ? left
                               : anchor == Anchor::right ? right->second
                                                         : (left + right->second) / 2);
  };
  for (std::size_t at = 0; at < content.blocks.size(); ++at) {
    if (content.blocks[at].table)
      follow(columns.blocks[at], content.blocks[at].bounds, content.blocks[at].anchor);
  }
  for (std::size_t at = 0; at < content.pictures.size(); ++at) {
    const Stop& stop = before[columns.pictures[at]];
    const bool pushed = places[columns.pictures[at]] != stop.wanted;
    if (pushed) follow(columns.pictures[at], content.pictures[at].bounds, Anchor::centre);
  }
  for (std::size_t at = 0; at < content.rules.size(); ++at) {
    Stop& stop = columns.stops[columns.rules[at]];
    if (content.rules[at].upright) stop.least = stop.most = places[columns.rules[at]];
  }
}

/// As long as the text just above and below it has become, but clear of the text beside it.
void place_free_level(std::size_t at, const Content& content, Layout& layout) {
  const Rule& rule = content.rules[at];
  PlacedRule& placed = layout.rules[at];
  placed.left = ticks(rule.line.left);
  placed.right = ticks(rule.line.right);
  for (const Line& line : layout.lines) {
    const bool near = line.row + 1 >= placed.top_row && line.row <= placed.top_row + 1;
    if (!near || rule.line.grown(same_end).shared_across(line.source) < line.source.width()) continue;
    placed.left = std::min(placed.left, line.x);
    placed.right = std::max(placed.right, line.x + line.width);
  }
}

void place_levels(const Content& content, const Limits& limits, Layout& layout) {
  const std::vector<Rule>& rules = content.rules;
  for (std::size_t at = 0; at < rules.size(); ++at) {
    if (!rules[at].upright) place_free_level(at, content, layout);
  }
  const std::vector<PlacedRule> free = layout.rules;
  for (std::size_t at = 0; at < rules.size(); ++at) {
    if (rules[at].upright) continue;
    const Rect& own = rules[at].line;
    PlacedRule& placed = layout.rules[at];
    for (std::size_t other = 0; other < rules.size(); ++other) {
      const Rect& line = rules[other].line;
      if (rules[other].upright || std::abs(line.left - own.left) > same_end ||
          std::abs(line.right - own.right) > same_end)
        continue;
      placed.left = std::min(placed.left, free[other].left);
      placed.right = std::max(placed.right, free[other].right);
    }
    for (const std::size_t index : layout.rows[placed.top_row].lines) {
      const Line& line = layout.lines[index];
      if (runs_under(rules[at], line)) continue;
      if (line.source.centre() < own.left) placed.left = std::max(placed.left, line.x + line.width);
      if (line.source.centre() > own.right) placed.right = std::min(placed.right, line.x);
    }
    for (std::size_t other = 0; other < rules.size(); ++other) {
      if (!rules[other].upright || rules[other].frame != rules[at].frame) continue;
      if (std::abs(rules[other].line.left - own.left) <= same_end) placed.left = free[other].left;
      if (std::abs(rules[other].line.left - own.right) <= same_end) placed.right = free[other].right;
    }
    placed.left = std::max(placed.left, Ticks{});
    placed.right = std::min(placed.right, limits.width);
  }
}

}  // namespace

Misfits place_across(const Content& content, const Limits& limits, const ShadeMap& ink, Layout& layout) {
  Columns columns;
  const Placing first = fit_across(content, limits, ink, layout, columns);
  if (first.excess > 0) return misfits_of(first, columns, content, layout);
  follow_rules(content, first.places, columns);
  const std::vector<int> places = place_stops(columns.stops, columns.links).places;
  for (Line& line : layout.lines) line.x = Ticks{places[columns.blocks[line.block]]} + line.offset;
  for (std::size_t at = 0; at < content.rules.size(); ++at) {
    layout.rules[at].left = Ticks{places[columns.rules[at]]};
    layout.rules[at].right = layout.rules[at].left + layout.rules[at].pitch;
  }
  place_levels(content, limits, layout);
  layout.shifts.clear();
  for (std::size_t at = 0; at < content.pictures.size(); ++at)
    layout.shifts.push_back(
        {points(Ticks{places[columns.pictures[at]]} - ticks(content.pictures[at].bounds.left))});
  return {};
}

}  // namespace centronics::pdf
