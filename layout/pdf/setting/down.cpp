#include "layout/pdf/setting/down.h"

#include <array>

#include "layout/pdf/setting/chain.h"
#include "layout/pdf/setting/leading.h"
#include "layout/pdf/setting/neighbours.h"

namespace centronics::pdf {
namespace {

// In points.
/// 0.3 in: text that moves no further still looks in place.
constexpr double near_place = 22;
/// 0.06 in, less what the printer's capitals may differ from the document's.
constexpr double field_tolerance = 4;
/// Between a picture and type.
constexpr double picture_gap = 1;
/// A label may start this far above its picture.
constexpr double label_reach = 16;
/// Half an inch: a page keeps this much of its top and bottom margins while it can.
constexpr double least_margin = 36;
/// Smaller text takes more room in type than it had.
constexpr double least_roomy_size = 8;

/// How far things may move.
enum class Freedom : std::uint8_t { near_places, down_but_for_fields, down, whole_form, endless };

struct Attempt {
  Density density;
  Freedom freedom;
};

constexpr auto attempts = std::to_array<Attempt>({{Density::natural, Freedom::near_places},
                                                  {Density::close, Freedom::near_places},
                                                  {Density::natural, Freedom::down_but_for_fields},
                                                  {Density::close, Freedom::down_but_for_fields},
                                                  {Density::natural, Freedom::down},
                                                  {Density::close, Freedom::down},
                                                  {Density::close, Freedom::whole_form},
                                                  {Density::crowded, Freedom::whole_form},
                                                  {Density::solid, Freedom::whole_form}});

/// Its stops are the rows, and then the pictures. All in Steps.
class Stacker {
 public:
  Stacker(const Content& content, const Limits& limits, const ShadeMap& ink, Layout& layout)
      : content_(content),
        limits_(limits),
        layout_(layout),
        fields_(layout.rows.size()),
        fixed_(layout.rows.size()),
        labels_(content.pictures.size()) {
    for (const Line& line : layout.lines) {
      const Block& block = content.blocks[line.block];
      if (block.is_field && !line.continues) fields_[line.row] = fixed_[line.row] = true;
    }
    for (std::size_t at = 0; at < labels_.size(); ++at) {
      for (const std::size_t label : labels_of(content.pictures[at], content, ink, layout)) {
        labels_[at].push_back(layout.lines[label].row);
        fixed_[layout.lines[label].row] = true;
      }
    }
    for (const Picture& picture : content.pictures)
      carriers_.push_back(limits.one_pass ? std::nullopt : carrier_of(picture, layout));
  }

  /// What the attempt lacks; nothing once the layout has its heights.
  Steps stack(const Attempt& attempt) {
    spacings_ = space_rows(content_, limits_, layout_, fixed_, attempt.density);
    stops_.clear();
    links_.clear();
    for (std::size_t row = 0; row < spacings_.size(); ++row) add_row(row, attempt.freedom);
    for (std::size_t at = 0; at < content_.pictures.size(); ++at) add_picture(at, attempt);
    const Placing placing = place_stops(stops_, links_);
    if (placing.excess == 0) take(placing.places, attempt.freedom);
    return Steps{placing.excess};
  }

  /// The text at the foot of the page that has grown by as much as the last attempt lacked.
  [[nodiscard]] Misfits overgrown(Steps excess) const {
    std::size_t first = spacings_.size();
    for (Steps saved; first > 1 && saved < excess + limits_.apart;) {
      --first;
      saved +=
          std::max(Steps{}, spacings_[first].gap - (spacings_[first].source - spacings_[first - 1].source));
    }
    Misfits misfits;
    for (const bool any_size : {false, true}) {
      for (const Line& line : layout_.lines) {
        const Block& block = content_.blocks[line.block];
        if (line.row + 1 >= first &&
            (any_size || block.size() < least_roomy_size || layout_.styles[line.block].measure))
          misfits.blocks.push_back(line.block);
      }
      for (std::size_t at = 0; at < content_.rules.size() && any_size; ++at) {
        if (layout_.rules[at].bottom_row + 1 >= first) misfits.frames.push_back(content_.rules[at].frame);
      }
      if (!misfits.empty()) break;
    }
    return misfits;
  }

 private:
  void bound(Stop& stop, Steps source, Steps height, Freedom freedom) const {
    const Steps lowest = limits_.length - height;
    stop.least = std::min(source, Steps{}).count;
    if (freedom != Freedom::endless) stop.most = std::max(lowest, stop.unit == 1 ? source : lowest).count;
    if (freedom == Freedom::whole_form) return;
    stop.least =
        std::max(std::min(source - limits_.unit, steps(least_margin)), source - steps(near_place)).count;
    if (freedom == Freedom::endless) return;
    const Steps most = freedom == Freedom::near_places
                           ? source + steps(near_place)
                           : std::max(source + limits_.unit, lowest - steps(least_margin));
    stop.most = std::min(stop.most, most.count);
  }

  void add_row(std::size_t row, Freedom freedom) {
    const RowSpacing& spacing = spacings_[row];
    Stop stop{static_cast<double>(row), spacing.wanted.count, limits_.unit.count};
    bound(stop, spacing.source, limits_.apart, freedom);
    if (fields_[row] && freedom <= Freedom::down_but_for_fields) {
      const Steps tolerance = std::max(steps(field_tolerance), Steps{limits_.unit.count / 2});
      stop.least = std::max(stop.least, (spacing.source - tolerance).count);
      stop.most = std::min(stop.most, (spacing.source + tolerance).count);
    }
    if (row == 0 && (spacing.wanted.count < limits_.first.count / 2 || stop.most < limits_.first.count)) {
      stop.least = stop.most = 0;
    } else {
      stop.least = std::max(stop.least, limits_.first.count);
      stop.most = std::max(stop.most, limits_.first.count);
    }
    stops_.push_back(stop);
    if (row > 0) links_.push_back({row - 1, row, spacing.gap.count, spacing.even});
  }

  [[nodiscard]] Rect moved_across(std::size_t picture) const {
    return content_.pictures[picture].bounds.moved(layout_.shifts[picture].right, 0);
  }

  /// Whether two things would collide if one moved up or down.
  [[nodiscard]] bool in_line(const Rect& picture, Ticks left, Ticks right) const {
    return limits_.one_pass || picture.shared_across({points(left), 0, points(right), 0}) > 0;
  }

  void add_picture(std::size_t at, const Attempt& attempt) {
    const Rect& source = content_.pictures[at].bounds;
    const Rect placed = moved_across(at);
    const std::size_t own = stops_.size();
    const Steps top = steps(source.top);
    const Steps height = steps(source.height());
    stops_.push_back({.wanted = top.count});
    if (carriers_[at] || (content_.pictures[at].pale && !limits_.one_pass)) return;
    bound(stops_.back(), top, height, attempt.freedom);
    double rank = -1;
    const auto put_above = [&](std::size_t row, Steps gap) {
      links_.push_back({row, own, gap.count});
      rank = std::max(rank, static_cast<double>(row));
    };
    // `ink` is how far below a row's top its ink starts.
    const auto keep_apart = [&](std::size_t row, const Rect& other, double ink) {
      if (other.grown(-picture_gap).shared_down(source) > -picture_gap && other.shared_across(source) > 0 &&
          !limits_.one_pass)
        return;
      if (other.middle() < source.middle()) {
        put_above(row, limits_.apart + (limits_.one_pass ? steps(picture_gap) : Steps{}));
      } else {
        links_.push_back({own, row, (height + steps(picture_gap - (limits_.one_pass ? 0 : ink))).count});
      }
    };
    for (const Line& line : layout_.lines) {
      if (in_line(placed, line.x, line.x + line.width)) keep_apart(line.row, line.source, 0);
    }
    for (std::size_t rule = 0; rule < content_.rules.size(); ++rule) {
      const PlacedRule& level = layout_.rules[rule];
      if (!content_.rules[rule].upright && in_line(placed, level.left, level.right))
        keep_apart(level.top_row, content_.rules[rule].line, underline_depth);
    }
    // It moves down with what comes before it, and takes its labels along.
    for (std::size_t row = 0; row < spacings_.size() && spacings_[row].source < top - steps(label_reach);
         ++row)
      put_above(row,
                std::min(top - spacings_[row].source - limits_.unit, kept_space(attempt.density, limits_)));
    for (const std::size_t row : labels_[at])
      links_.push_back({own, row, (spacings_[row].source - top - limits_.unit).count});
    for (std::size_t other = 0; other < at; ++other) {
      const Rect above = moved_across(other);
      const std::size_t stop = spacings_.size() + other;
      if (stops_[stop].least == -Stop::unbounded || above.bottom > source.top ||
          !in_line(placed, ticks(above.left), ticks(above.right)))
        continue;
      // What is drawn keeps its own spacing, as the lines of a formula must.
      const Steps apart = top - steps(above.top);
      links_.push_back(
          {stop, own, std::min(apart, steps(above.height()) + kept_space(attempt.density, limits_)).count});
      rank = std::max(rank, stops_[stop].rank);
    }
    stops_[own].rank =
        rank + (std::floor(rank) + 1 - rank) / static_cast<double>(content_.pictures.size() + 1);
  }

  void take(const std::vector<int>& places, Freedom freedom) {
    for (std::size_t row = 0; row < spacings_.size(); ++row) layout_.rows[row].y = Steps{places[row]};
    for (std::size_t at = 0; at < carriers_.size(); ++at) {
      const Rect& bounds = content_.pictures[at].bounds;
      double down = points(Steps{places[spacings_.size() + at]} - steps(bounds.top));
      if (const auto carrier = carriers_[at]) {
        const Line& line = layout_.lines[*carrier];
        down = std::max(points(layout_.rows[line.row].y - spacings_[line.row].source),
                        std::min(0.0, -bounds.top));
        if (freedom != Freedom::endless)
          down = std::min(down, std::max(0.0, points(limits_.length) - bounds.bottom));
      }
      layout_.shifts[at].down = down;
    }
  }

  const Content& content_;
  const Limits& limits_;
  Layout& layout_;
  /// For each row: whether it has a field, and whether that or a label.
  std::vector<bool> fields_;
  std::vector<bool> fixed_;
  /// For each picture: the rows of its labels, and the line that carries it.
  std::vector<std::vector<std::size_t>> labels_;
  std::vector<std::optional<std::size_t>> carriers_;
  std::vector<RowSpacing> spacings_;
  std::vector<Stop> stops_;
  std::vector<Link> links_;
};

}  // namespace

Misfits place_down(const Content& content, const Limits& limits, const ShadeMap& ink, bool endless,
                   Layout& layout) {
  Stacker stacker(content, limits, ink, layout);
  Steps excess;
  for (const Attempt& attempt : attempts) {
    // Whoever allows more forms would rather have them than a page with no blank space.
    if (endless && attempt.density > Density::close) break;
    if (limits.stretch > 1 && attempt.freedom < Freedom::down) continue;
    excess = stacker.stack(attempt);
    if (excess == Steps{}) return {};
  }
  if (endless && stacker.stack({Density::natural, Freedom::endless}) == Steps{}) return {};
  return stacker.overgrown(excess);
}

}  // namespace centronics::pdf
