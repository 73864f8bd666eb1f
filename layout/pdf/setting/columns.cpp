#include "layout/pdf/setting/columns.h"

#include <map>
#include <tuple>

#include "layout/pdf/setting/lines.h"
#include "layout/pdf/setting/neighbours.h"

namespace centronics::pdf {
namespace {

// In points.
/// Edges that a program aligned differ by no more.
constexpr double same_edge = 1.2;
/// No page's margins count as wider than an inch, however little there is on it.
constexpr double widest_margin = 72;
/// A rule at the margin lies in the middle of its character.
constexpr double margin_overhang = 4;
/// Half a character at 10 cpi, which is as near as a printer without fine spacing can come.
constexpr double field_tolerance = 3.7;
/// Between a picture and what is beside it.
constexpr double picture_gap = 3;
/// An indent is between these, and its line no further than this below the line that it is indented from.
constexpr double least_indent = 4;
constexpr double most_indent = 40;
constexpr double indent_reach = 30;

/// In characters: between columns of prose, if they had as much.
constexpr int gutter = 3;
/// A line that stands out leaves a third of the margin.
constexpr double most_of_margin = 2.0 / 3;

/// Something that takes room across the page, from its stop on.
struct Span {
  std::size_t stop = 0;
  Ticks left;
  Ticks right;
  Rect source;
  std::optional<std::size_t> line;
};

class ColumnFinder {
 public:
  ColumnFinder(const Content& content, const Limits& limits, const Layout& layout, const Leeway& leeway)
      : content_(content), limits_(limits), layout_(layout), leeway_(leeway) {}

  Columns find() && {
    add_walls();
    for (std::size_t at = 0; at < content_.blocks.size(); ++at) add_block(at);
    for (std::size_t at = 0; at < content_.rules.size(); ++at) add_rule(at);
    for (const Picture& picture : content_.pictures) add_picture(picture);
    for (std::size_t row = 0; row < layout_.rows.size(); ++row) link_row(row);
    for (std::size_t at = 0; at < content_.pictures.size(); ++at) link_picture(at);
    link_indents();
    return std::move(columns_);
  }

 private:
  enum Wall : std::size_t { left_edge, left_margin, right_margin, right_edge };

  void add_walls() {
    const double width = points(limits_.width);
    double margin = widest_margin;
    const auto take_in = [&](const Rect& rect) {
      margin = std::min({margin, rect.left, width - rect.right});
    };
    for (const Block& block : content_.blocks) take_in(block.bounds);
    for (const Rule& rule : content_.rules) take_in(rule.line);
    for (const Picture& picture : content_.pictures) take_in(picture.bounds);
    const Ticks in = ticks(margin - margin_overhang) - leeway_.spread;
    columns_.spare_margin = in;
    constexpr double far = Stop::unbounded;
    for (const auto& [rank, x] :
         {std::pair(-far, Ticks{}), {-far, in}, {far, limits_.width - in}, {far, limits_.width}})
      columns_.stops.push_back({rank, x.count, 1, x.count, x.count});
  }

  /// Things of one kind at one place share a stop.
  std::size_t stop_for(std::tuple<int, std::optional<std::size_t>, Ticks> kind, double x, Ticks wanted) {
    auto& known = known_[kind];
    const auto near = known.lower_bound(x - same_edge);
    if (near != known.end() && near->first <= x + same_edge) return near->second;
    columns_.stops.push_back({x, wanted.count, std::get<Ticks>(kind).count});
    return known[x] = columns_.stops.size() - 1;
  }

  void add_block(std::size_t at) {
    const Block& block = content_.blocks[at];
    const double x = block.edge(block.anchor);
    columns_.blocks.push_back(
        stop_for({static_cast<int>(block.anchor), block.table, step_of(layout_.styles[at])}, x, ticks(x)));
    Stop& stop = columns_.stops[columns_.blocks.back()];
    const Ticks tolerance = std::max(ticks(field_tolerance), Ticks{stop.unit / 2 + 1});
    if (!block.is_field || leeway_.moves_fields) return;
    stop.least = stop.wanted - tolerance.count;
    stop.most = stop.wanted + tolerance.count;
  }

  void add_rule(std::size_t at) {
    const Rule& rule = content_.rules[at];
    const Ticks pitch = layout_.rules[at].pitch;
    columns_.rules.push_back(rule.upright ? stop_for({-1, rule.frame, pitch}, rule.line.left,
                                                     ticks(rule.line.left) - Ticks{pitch.count / 2})
                                          : 0);
  }

  void add_picture(const Picture& picture) {
    Stop stop{picture.bounds.centre(), ticks(picture.bounds.left).count};
    const auto lies_on_it = [&](const Block& block) { return block.bounds.meets(picture.bounds); };
    if (picture.pale || std::ranges::any_of(content_.blocks, lies_on_it))
      stop.least = stop.most = stop.wanted;
    columns_.pictures.push_back(columns_.stops.size());
    columns_.stops.push_back(stop);
  }

  [[nodiscard]] Span span_of_line(std::size_t at) const {
    const Line& line = layout_.lines[at];
    return {columns_.blocks[line.block], line.offset, line.offset + line.width, line.source, at};
  }
  [[nodiscard]] Span span_of_rule(std::size_t at) const {
    return {columns_.rules[at], {}, layout_.rules[at].pitch, content_.rules[at].line};
  }
  [[nodiscard]] Span span_of_picture(std::size_t at) const {
    const Rect& bounds = content_.pictures[at].bounds;
    return {columns_.pictures[at], {}, ticks(bounds.width()), bounds};
  }

  void link(const Span& before, const Span& after, Ticks gap) {
    columns_.links.push_back({before.stop, after.stop, (before.right + gap - after.left).count});
    columns_.link_lines.push_back({before.line, after.line});
  }

  /// A character at least, and half of any rule that lay between them to be written on.
  [[nodiscard]] Ticks gap_between(const Line& before, const Line& after) const {
    const Ticks pitch = std::min(layout_.styles[before.block].pitch, layout_.styles[after.block].pitch);
    const bool prose =
        !content_.blocks[before.block].table &&
        (content_.blocks[before.block].is_paragraph() || content_.blocks[after.block].is_paragraph());
    Ticks gap =
        prose ? std::clamp(ticks(after.source.left - before.source.right), pitch, pitch * gutter) : pitch;
    for (const std::size_t level : layout_.rows[before.row].levels) {
      const Rect& rule = content_.rules[level].line;
      if (rule.left > before.source.right - same_edge && rule.right < after.source.left + same_edge)
        gap = std::max(gap, ticks(rule.width() / 2));
    }
    return gap;
  }

  void link_row(std::size_t row) {
    std::vector<Span> spans;
    for (const std::size_t line : layout_.rows[row].lines) spans.push_back(span_of_line(line));
    for (const std::size_t rule : uprights_in(row, content_, layout_)) spans.push_back(span_of_rule(rule));
    if (spans.empty()) return;
    std::ranges::stable_sort(spans, {}, [](const Span& span) { return span.source.centre(); });
    for (std::size_t at = 1; at < spans.size(); ++at) {
      const auto before = spans[at - 1].line;
      const auto after = spans[at].line;
      link(spans[at - 1], spans[at],
           before && after ? gap_between(layout_.lines[*before], layout_.lines[*after]) : Ticks{});
    }
    link({left_edge}, spans.front(), {});
    link({left_margin}, spans.front(), {});
    const auto last = spans.back().line;
    double overrun = 0;
    if (last) {
      const std::size_t block = layout_.lines[*last].block;
      if (content_.blocks[block].is_prose() && !layout_.styles[block].measure)
        overrun = layout_.styles[block].overrun * spans.back().source.width();
    }
    link(spans.back(), {right_margin},
         ticks(-std::min(overrun, most_of_margin * points(columns_.spare_margin))));
    link(spans.back(), {right_edge}, {});
  }

  void link_picture(std::size_t at) {
    if (content_.pictures[at].pale) return;
    const Span picture = span_of_picture(at);
    const auto keep_apart = [&](const Span& other, Ticks widest) {
      const double apart = -other.source.shared_across(picture.source);
      if (apart < 0 || other.source.shared_down(picture.source) <= 0) return;
      const Ticks gap = std::min(ticks(apart), widest);
      other.source.left < picture.source.left ? link(other, picture, gap) : link(picture, other, gap);
    };
    for (std::size_t line = 0; line < layout_.lines.size(); ++line)
      keep_apart(span_of_line(line), ticks(picture_gap));
    for (std::size_t rule = 0; rule < content_.rules.size(); ++rule) {
      // The blank sides of a rule's character may overlap it.
      if (content_.rules[rule].upright)
        keep_apart(span_of_rule(rule), Ticks{-layout_.rules[rule].pitch.count / 3});
    }
    for (std::size_t other = 0; other < at; ++other) {
      if (!content_.pictures[other].pale) keep_apart(span_of_picture(other), ticks(picture_gap));
    }
    const Ticks left = ticks(picture.source.left);
    link({left_edge}, picture, std::min(Ticks{}, left));
    link(picture, {right_edge}, std::min(Ticks{}, limits_.width - left - picture.right));
  }

  /// An indent survives when its column is pushed along.
  void link_indents() {
    const std::vector<Block>& blocks = content_.blocks;
    for (std::size_t above = 0; above < blocks.size(); ++above) {
      const Rect& upper = blocks[above].bounds;
      for (std::size_t below = above + 1;
           below < blocks.size() && blocks[below].bounds.top < upper.bottom + indent_reach; ++below) {
        const double indent = blocks[below].bounds.left - upper.left;
        if (blocks[above].anchor == Anchor::left && blocks[below].anchor == Anchor::left &&
            blocks[above].table == blocks[below].table && indent >= least_indent &&
            indent <= std::min(most_indent, upper.width()))
          link({columns_.blocks[above]}, {columns_.blocks[below]},
               std::min(ticks(indent), layout_.styles[below].pitch));
      }
    }
  }

  const Content& content_;
  const Limits& limits_;
  const Layout& layout_;
  const Leeway& leeway_;
  Columns columns_;
  std::map<std::tuple<int, std::optional<std::size_t>, Ticks>, std::map<double, std::size_t>> known_;
};

}  // namespace

Columns find_columns(const Content& content, const Limits& limits, const Layout& layout,
                     const Leeway& leeway) {
  return ColumnFinder(content, limits, layout, leeway).find();
}

}  // namespace centronics::pdf
