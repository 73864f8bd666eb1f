#include "layout/pdf/setting/rows.h"

#include <map>
#include <span>

namespace centronics::pdf {
namespace {

// In points.
/// Cells of one row may differ this much in their baselines, and the parts of one rule in their height.
constexpr double same_baseline = 2.5;
constexpr double same_height = 1.5;
/// Two fields share a row only if neither then moves by more than a form's box allows.
constexpr double nearest_fields = 5;
/// How far the free end of an upright rule keeps the text beside it from moving above or below it.
constexpr double end_reach = 36;
// A level rule is the underline of the text above it unless it lies further below the baseline than this.
constexpr double furthest_underline = 11;
constexpr double furthest_draft_underline = 16;
/// Between upright rules: such a row is so tall that they need a second character anyway.
constexpr double furthest_in_table = 6.7;
/// The top of a table or the bottom of a box would seem to underline a caption or a paragraph.
constexpr double furthest_under_prose = 4.5;

/// Lines side by side share a row if they are less than this part of a line apart.
constexpr double most_offset = 0.8;

/// A line, a level rule, or an end of an upright rule.
struct Item {
  enum class Kind : std::uint8_t { line, level, top, bottom };

  Kind kind = Kind::line;
  std::size_t index = 0;
  /// A line's baseline is its bottom.
  Rect place;

  /// A rule on which text stands comes after that text.
  [[nodiscard]] double order() const { return place.bottom + (kind == Kind::line ? 0 : same_baseline); }
};

class RowAssigner {
 public:
  RowAssigner(const Content& content, const Limits& limits, Layout& layout)
      : content_(content), limits_(limits), layout_(layout), rows_(layout.rows) {}

  void add_lines(std::span<const Item> items) {
    std::vector<Item> waiting(items.begin(), items.end());
    std::ranges::sort(waiting, {}, &Item::index);
    while (!waiting.empty()) {
      // A block that was broken anew may have several lines at one height.
      std::vector<Item> now;
      std::vector<Item> later;
      for (const Item& item : waiting) {
        const bool follows = &item != waiting.data() && line_of((&item)[-1]).block == line_of(item).block;
        (follows ? later : now).push_back(item);
      }
      add_side_by_side(now);
      waiting = std::move(later);
    }
  }

  void add_rules(std::span<const Item> items) {
    const double y = items.front().place.bottom;
    const std::size_t rows_before = rows_.size();
    if (rows_.empty() || is_too_far(y - rows_.back().baseline, furthest_for(items)) ||
        std::ranges::any_of(items, [&](const Item& item) {
          return item.kind == Item::Kind::level && meets(item, rows_.size() - 1, true);
        })) {
      const double baseline = y - (underline_depth - cap_height);
      add_row(rows_.empty() ? baseline : std::max(baseline, rows_.back().baseline));
    }
    const std::size_t row = rows_.size() - 1;
    for (const Item& item : items) {
      taken_[row].push_back(item);
      PlacedRule& rule = layout_.rules[item.index];
      if (item.kind != Item::Kind::bottom) rule.top_row = row;
      if (item.kind != Item::Kind::top) rule.bottom_row = row;
      if (item.kind == Item::Kind::top)
        rule.starts_low = row < rows_before && std::ranges::count(items, Item::Kind::level, &Item::kind) == 0;
      if (item.kind == Item::Kind::level) rows_[row].levels.push_back(item.index);
    }
  }

 private:
  [[nodiscard]] Line& line_of(const Item& item) const { return layout_.lines[item.index]; }
  [[nodiscard]] const Block& block_of(const Item& item) const { return content_.blocks[line_of(item).block]; }

  void add_row(double baseline) {
    rows_.push_back({baseline});
    taken_.emplace_back();
  }

  /// Whether anything from this row on lies above the item.
  [[nodiscard]] bool meets(const Item& item, std::size_t first_row, bool levels_only = false) const {
    for (std::size_t row = first_row; row < rows_.size(); ++row) {
      for (const Item& other : taken_[row]) {
        if ((!levels_only || other.kind == Item::Kind::level) && other.place.shared_across(item.place) > 0)
          return true;
      }
    }
    return false;
  }

  void put(const Item& item, std::size_t row) {
    if (row == rows_.size() || meets(item, row)) {
      row = rows_.size();
      add_row(item.place.bottom);
    }
    taken_[row].push_back(item);
    rows_[row].lines.push_back(item.index);
    line_of(item).row = row;
  }

  [[nodiscard]] bool can_join_last_row(const Item& item) const {
    if (rows_.empty() || meets(item, rows_.size() - 1)) return false;
    const Block& block = block_of(item);
    const double least_line = limits_.unit == limits_.apart ? points(limits_.apart) * most_offset
                                                            : std::min(points(limits_.apart), block.size());
    return item.place.bottom - rows_.back().baseline <
           std::min(most_offset * least_line, block.is_field ? nearest_fields : least_line);
  }

  void add_side_by_side(std::vector<Item> items) {
    // An amount keeps to the line of its description, but one column of prose need not wait for another.
    const bool is_table_row = std::ranges::any_of(items, [&](const Item& item) {
      return !line_of(item).continues && block_of(item).lines.front()->is_figure();
    });
    std::erase_if(items, [&](const Item& item) {
      if (is_table_row || !line_of(item).continues) return false;
      const std::size_t row = layout_.lines[item.index - 1].row + 1;
      if (meets(item, row)) return false;
      put(item, row);
      return true;
    });
    if (items.empty()) return;
    if (!std::ranges::all_of(items, [&](const Item& item) { return can_join_last_row(item); }))
      add_row(items.front().place.bottom);
    const std::size_t row = rows_.size() - 1;
    for (const Item& item : items) put(item, row);
  }

  /// The rules of one table lie about equally far below their text, and must not fall on both sides of a
  /// limit.
  bool is_too_far(double distance, double limit) {
    const auto first = first_distances_.try_emplace(limit, distance).first;
    if (std::abs(first->second - distance) > same_height) first->second = distance;
    return first->second > limit;
  }

  [[nodiscard]] double furthest_for(std::span<const Item> items) const {
    const auto has = [&](Item::Kind kind) { return std::ranges::count(items, kind, &Item::kind) > 0; };
    if (!has(Item::Kind::level)) return furthest_draft_underline;
    const double y = items.front().place.bottom;
    const bool among_uprights = std::ranges::any_of(content_.rules, [&](const Rule& rule) {
      return rule.upright && rule.line.top < y - same_height && rule.line.bottom > y - same_height &&
             std::ranges::any_of(items, [&](const Item& item) {
               return item.kind == Item::Kind::level && content_.rules[item.index].frame == rule.frame;
             });
    });
    const bool under_prose = std::ranges::any_of(taken_.back(), [&](const Item& above) {
      return above.kind == Item::Kind::line && block_of(above).is_prose() && !block_of(above).table &&
             std::ranges::any_of(items,
                                 [&](const Item& item) { return item.place.shared_across(above.place) > 0; });
    });
    // Where every row takes a whole line, a rule of its own needs that much room.
    const double more = points(limits_.apart) - type_height;
    if (has(Item::Kind::top) && !among_uprights) return furthest_under_prose;
    if (limits_.quality == Quality::draft) return furthest_draft_underline;
    return more + (under_prose      ? furthest_under_prose
                   : among_uprights ? furthest_in_table
                                    : furthest_underline);
  }

  const Content& content_;
  const Limits& limits_;
  Layout& layout_;
  std::vector<Row>& rows_;
  /// For each row.
  std::vector<std::vector<Item>> taken_;
  /// By limit: of the first rule in the latest series.
  std::map<double, double> first_distances_;
};

std::vector<Item> list_items(const Content& content, const Layout& layout) {
  std::vector<Item> items;
  items.reserve(layout.lines.size() + 2 * content.rules.size());
  for (std::size_t at = 0; at < layout.lines.size(); ++at)
    items.push_back({Item::Kind::line, at, layout.lines[at].source});
  for (std::size_t at = 0; at < content.rules.size(); ++at) {
    const Rect& line = content.rules[at].line;
    const auto end = [&](double y) { return Rect{line.left - end_reach, y, line.left + end_reach, y}; };
    if (content.rules[at].upright) {
      items.push_back({Item::Kind::top, at, end(line.top)});
      items.push_back({Item::Kind::bottom, at, end(line.bottom)});
    } else {
      items.push_back({Item::Kind::level, at, line});
    }
  }
  std::ranges::stable_sort(items, {}, &Item::order);
  return items;
}

}  // namespace

void assign_rows(const Content& content, const Limits& limits, Layout& layout) {
  layout.rows.clear();
  layout.rules.assign(content.rules.size(), {});
  RowAssigner assigner(content, limits, layout);
  std::vector<Item> items = list_items(content, layout);
  for (auto first = items.begin(); first != items.end();) {
    const bool lines = first->kind == Item::Kind::line;
    const double limit = first->order() + (lines ? same_baseline : same_height);
    const auto near =
        std::find_if(first, items.end(), [&](const Item& item) { return item.order() > limit; });
    const auto end = std::stable_partition(
        first, near, [&](const Item& item) { return (item.kind == Item::Kind::line) == lines; });
    lines ? assigner.add_lines({first, end}) : assigner.add_rules({first, end});
    first = end;
  }
  for (Row& row : layout.rows)
    std::ranges::sort(row.lines, {}, [&](std::size_t at) { return layout.lines[at].source.left; });
}

}  // namespace centronics::pdf
