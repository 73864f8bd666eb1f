#include "layout/pdf/setting/fitting.h"

#include <set>
#include <utility>

#include "layout/pdf/setting/lines.h"
#include "layout/pdf/setting/neighbours.h"
#include "layout/pdf/setting/pitches.h"
#include "layout/pdf/setting/rows.h"

namespace centronics::pdf {
namespace {

/// In points, 0.3 in: a line that grows by more no longer looks like the one in the document.
constexpr double most_growth = 22;
/// In characters: running text in a narrower column is harder to read than a column that moves.
constexpr int least_prose_measure = 14;
/// A cell gives up at most this share of its width at a time, so that the loss is spread over the columns.
constexpr int cut_shares = 6;
/// Each round takes a pitch, a space or a part of a column. No page that can be set needs as many.
constexpr int most_rounds = 120;

/// A line that is too wide by so much.
struct Overflow {
  std::size_t line = 0;
  Ticks excess;
};

class Fitter {
 public:
  Fitter(const Content& content, const Limits& limits, const ShadeMap& ink, Layout& layout, Columns& columns)
      : content_(content),
        limits_(limits),
        ink_(ink),
        layout_(layout),
        styles_(layout.styles),
        columns_(columns) {
    if (!content.blocks.empty()) text_area_ = content.blocks.front().bounds;
    for (const Block& block : content.blocks) text_area_ = text_area_.joined(block.bounds);
    for (const Rule& rule : content.rules) text_area_ = text_area_.joined(rule.line);
  }

  Placing fit() {
    styles_ = first_styles(content_.blocks, limits_);
    int round = 0;
    for (set(); round < most_rounds && (snap_underlined() || mend_overflows()); ++round) set();
    for (;; ++round, set()) {
      Placing placing = place_stops(columns_.stops, columns_.links);
      if (placing.excess == 0 || round >= most_rounds || !make_room(placing)) return placing;
    }
  }

 private:
  void set() {
    if (limits_.has_one_pitch() && !styles_.empty()) {
      const Ticks narrowest = std::ranges::min_element(styles_, {}, &BlockStyle::pitch)->pitch;
      for (BlockStyle& style : styles_) style.pitch = narrowest;
    }
    layout_.lines = make_lines(content_.blocks, styles_);
    if (std::ranges::none_of(styles_, [](const BlockStyle& style) { return style.measure.has_value(); }))
      allow_overruns(content_.blocks, layout_.lines, styles_);
    assign_rows(content_, limits_, layout_);
    const std::vector<Ticks> pitches = frame_pitches(content_, styles_, limits_);
    for (std::size_t at = 0; at < layout_.rules.size(); ++at)
      layout_.rules[at].pitch = pitches[content_.rules[at].frame];
    columns_ = find_columns(content_, limits_, layout_, leeway_);
  }

  [[nodiscard]] std::size_t block_of(const Overflow& overflow) const {
    return layout_.lines[overflow.line].block;
  }
  [[nodiscard]] double growth_of(std::size_t line) const {
    return points(layout_.lines[line].width) - layout_.lines[line].source.width();
  }

  /// The room that running text may take: the page's, unless it has a neighbour.
  [[nodiscard]] Rect column_of(const Block& block) const {
    return block.has_row_alone ? text_area_ : block.bounds;
  }

  /// An underline has gaps unless what it runs under keeps to whole characters.
  bool snap_underlined() {
    std::set<std::size_t> families;
    for (const Line& line : layout_.lines) {
      const auto under = [&](std::size_t level) { return runs_under(content_.rules[level], line); };
      const Block& block = content_.blocks[line.block];
      if (!styles_[line.block].on_grid && !block.is_prose() &&
          std::ranges::any_of(layout_.rows[line.row].levels, under))
        families.insert(block.family);
    }
    for (std::size_t at = 0; at < styles_.size(); ++at) {
      if (families.contains(content_.blocks[at].family) && !content_.blocks[at].is_prose())
        styles_[at].on_grid = true;
    }
    return !families.empty();
  }

  [[nodiscard]] bool can_narrow(std::size_t line) const {
    return styles_[layout_.lines[line].block].pitch > limits_.pitches.back();
  }

  bool narrow(const std::vector<Overflow>& overflows) {
    std::set<std::size_t> families;
    for (const Overflow& overflow : overflows) {
      if (can_narrow(overflow.line)) families.insert(content_.blocks[block_of(overflow)].family);
    }
    for (std::size_t at = 0; at < styles_.size(); ++at) {
      const auto next = std::ranges::upper_bound(limits_.pitches, styles_[at].pitch, std::greater());
      if (families.contains(content_.blocks[at].family) && next != limits_.pitches.end())
        styles_[at].pitch = *next;
    }
    return !families.empty();
  }

  bool squeeze(const std::vector<Overflow>& overflows) {
    bool changed = false;
    for (const Overflow& overflow : overflows) {
      BlockStyle& style = styles_[block_of(overflow)];
      if (style.on_grid || style.squeezed || content_.blocks[block_of(overflow)].is_paragraph()) continue;
      style.squeezed = changed = true;
    }
    return changed;
  }

  /// False if the line would be no shorter for it.
  bool wrap(std::size_t at, Ticks width, Ticks least) {
    const Line& line = layout_.lines[at];
    BlockStyle& style = styles_[line.block];
    const Ticks indent = std::max(Ticks{}, line.offset);
    const Ticks measure =
        std::max({width + indent, least, least_measure(content_.blocks[line.block], style)});
    if (measure >= line.width + indent || (style.measure && measure >= *style.measure)) return false;
    style.measure = measure;
    return true;
  }

  /// Lines that outgrow their own place, or would be struck over a picture.
  [[nodiscard]] std::vector<Overflow> outgrown() const {
    std::vector<Overflow> overflows;
    for (std::size_t at = 0; at < layout_.lines.size(); ++at) {
      const Line& line = layout_.lines[at];
      const Block& block = content_.blocks[line.block];
      const double left = block.edge(block.anchor) + points(line.offset);
      const Rect box{left, line.source.top + 1, left + points(line.width), line.source.bottom - 1};
      const auto beyond_of = [&](const Rect& room) {
        return std::max({box.right - room.right, room.left - box.left, box.width() - room.width()});
      };
      const double beyond = beyond_of(can_narrow(at) ? block.bounds : column_of(block));
      const bool overruns = block.is_paragraph() && !block.table &&
                            beyond > std::max(styles_[line.block].overrun * block.bounds.width(),
                                              points(styles_[line.block].pitch));
      const auto lies_on = [&](const Picture& picture) { return picture.bounds.meets(block.bounds); };
      const bool strikes = beyond_of(block.bounds) > 0 && std::ranges::any_of(content_.pictures, lies_on) &&
                           ink_.is_marked(box, block.lines.front()->ground, darkest_tint);
      // A cell has its rules to keep it in place.
      if (overruns || strikes || (can_narrow(at) && !block.table && growth_of(at) > most_growth))
        overflows.push_back({at, ticks(strikes ? beyond_of(block.bounds) : beyond)});
    }
    return overflows;
  }

  /// Deals with each line that would push its neighbour along by more than a character.
  bool mend_overflows() {
    std::vector<Overflow> overflows = outgrown();
    for (std::size_t at = 0; at < columns_.links.size(); ++at) {
      const Link& link = columns_.links[at];
      const Ticks excess{link.gap - (columns_.stops[link.to].wanted - columns_.stops[link.from].wanted)};
      std::optional<std::size_t> culprit;
      for (const auto line : columns_.link_lines[at]) {
        if (!line || excess <= styles_[layout_.lines[*line].block].pitch) continue;
        // A line grows away from its anchor.
        const Anchor anchor = content_.blocks[layout_.lines[*line].block].anchor;
        const bool towards = anchor != (line == columns_.link_lines[at][0] ? Anchor::right : Anchor::left);
        if (towards && (!culprit || growth_of(*line) > growth_of(*culprit))) culprit = line;
      }
      if (culprit) overflows.push_back({*culprit, excess});
    }
    if (narrow(overflows) || squeeze(overflows)) return true;
    bool changed = false;
    for (const Overflow& overflow : overflows) {
      const Block& block = content_.blocks[block_of(overflow)];
      if (!block.is_prose()) continue;
      Ticks width = layout_.lines[overflow.line].width - overflow.excess;
      if (block.is_paragraph() && !block.table) width = std::min(width, ticks(column_of(block).width()));
      changed =
          wrap(overflow.line, width, styles_[block_of(overflow)].pitch * least_prose_measure) || changed;
    }
    return changed;
  }

  /// Breaks the lines of the column that has the most to give.
  bool wrap_widest(const std::vector<Overflow>& overflows, Ticks excess) {
    const auto spare = [&](const Overflow& overflow) {
      return layout_.lines[overflow.line].width -
             least_measure(content_.blocks[block_of(overflow)], styles_[block_of(overflow)]);
    };
    const auto widest = std::ranges::max_element(overflows, {}, spare);
    if (widest == overflows.end()) return false;
    const Ticks now = layout_.lines[widest->line].width;
    const Ticks width = now - std::min({excess, spare(*widest), Ticks{now.count / cut_shares}});
    bool changed = false;
    for (std::size_t at = 0; at < layout_.lines.size(); ++at) {
      if (columns_.blocks[layout_.lines[at].block] == columns_.blocks[block_of(*widest)] &&
          layout_.lines[at].width > width)
        changed = wrap(at, width, {}) || changed;
    }
    return changed;
  }

  bool make_room(const Placing& placing) {
    const Ticks excess{placing.excess};
    std::vector<Overflow> overflows;
    for (const std::size_t link : placing.tight_links) {
      for (const auto line : columns_.link_lines[link]) {
        if (line) overflows.push_back({*line, excess});
      }
    }
    std::vector<Overflow> grown = overflows;
    std::erase_if(grown, [&](const Overflow& overflow) { return growth_of(overflow.line) <= 0; });
    if (narrow(grown) || squeeze(grown) || !std::exchange(leeway_.moves_fields, true)) return true;
    if (columns_.spare_margin > Ticks{}) {
      leeway_.spread += std::min(columns_.spare_margin, Ticks{excess.count / 2} + limits_.pitches.back());
      return true;
    }
    return narrow(overflows) || wrap_widest(overflows, excess);
  }

  const Content& content_;
  const Limits& limits_;
  const ShadeMap& ink_;
  Layout& layout_;
  std::vector<BlockStyle>& styles_;
  Columns& columns_;
  Leeway leeway_;
  Rect text_area_;
};

}  // namespace

Placing fit_across(const Content& content, const Limits& limits, const ShadeMap& ink, Layout& layout,
                   Columns& columns) {
  return Fitter(content, limits, ink, layout, columns).fit();
}

}  // namespace centronics::pdf
