#include "layout/pdf/setting/collisions.h"

#include "layout/pdf/setting/neighbours.h"

namespace centronics::pdf {
namespace {

// In points.
/// Half a line: a label that moves further might be taken for its neighbour.
constexpr double most_label_drift = 6;
/// Half a character, by which a rule moves to reach its column.
constexpr double most_rule_drift = 4;
/// Ink that only grazes a character or a rule does no harm.
constexpr double graze = 1;
/// A rule lies beside a picture, and not across it, if it is this near to its edge.
constexpr double picture_rim = 3;

bool collides(const Line& line, std::size_t picture, const Content& content, const Limits& limits,
              const ShadeMap& ink, const Layout& layout) {
  const Rect& bounds = content.pictures[picture].bounds;
  const Block& block = content.blocks[line.block];
  const Rect box = layout.box_of(line).moved(-layout.shifts[picture].right, -layout.shifts[picture].down);
  if (limits.one_pass) return Rect{0, box.top, 0, box.top + points(limits.apart)}.shared_down(bounds) > 0;
  const Rect struck = box.grown(-graze);
  const Rect both{std::max(struck.left, bounds.left), std::max(struck.top, bounds.top),
                  std::min(struck.right, bounds.right), std::min(struck.bottom, bounds.bottom)};
  return struck.meets(bounds) && ink.is_marked(both, block.lines.front()->ground, darkest_tint);
}

/// Rows are kept apart by their anchors, which say too little of two lines that nearly share one.
void find_overlaps(const Content& content, const Layout& layout, Misfits& misfits) {
  for (std::size_t row = 0; row < layout.rows.size(); ++row) {
    const std::vector<std::size_t>& lines = layout.rows[row].lines;
    for (std::size_t at = 1; at < lines.size(); ++at) {
      const Line& before = layout.lines[lines[at - 1]];
      const Line& after = layout.lines[lines[at]];
      if (before.x + before.width > after.x)
        misfits.blocks.insert(misfits.blocks.end(), {before.block, after.block});
    }
    for (const std::size_t rule : uprights_in(row, content, layout)) {
      const auto overlaps = [&](std::size_t at) {
        return layout.lines[at].x < layout.rules[rule].right &&
               layout.rules[rule].left < layout.lines[at].x + layout.lines[at].width;
      };
      if (std::ranges::any_of(lines, overlaps)) misfits.frames.push_back(content.rules[rule].frame);
    }
  }
}

}  // namespace

Misfits find_level_with_pictures(const Content& content) {
  Misfits misfits;
  for (const Picture& picture : content.pictures) {
    for (std::size_t at = 0; at < content.blocks.size(); ++at) {
      if (content.blocks[at].bounds.shared_down(picture.bounds) > 0) misfits.blocks.push_back(at);
    }
    for (const Rule& rule : content.rules) {
      if (rule.line.shared_down(picture.bounds) >= 0) misfits.frames.push_back(rule.frame);
    }
  }
  return misfits;
}

Misfits find_collisions(const Content& content, const Limits& limits, const ShadeMap& ink,
                        const Layout& layout) {
  Misfits misfits;
  find_overlaps(content, layout, misfits);
  for (std::size_t picture = 0; picture < content.pictures.size(); ++picture) {
    if (content.pictures[picture].pale && !limits.one_pass) continue;
    for (const Line& line : layout.lines) {
      if (collides(line, picture, content, limits, ink, layout)) misfits.blocks.push_back(line.block);
    }
    const Shift& shift = layout.shifts[picture];
    const std::vector<std::size_t> labels = labels_of(content.pictures[picture], content, ink, layout);
    const auto has_strayed = [&](std::size_t label) {
      const Line& line = layout.lines[label];
      const Rect box = layout.box_of(line).moved(-shift.right, -shift.down);
      return std::abs(box.middle() - line.source.middle()) > most_label_drift ||
             box.shared_across(line.source) < std::min(box.width(), line.source.width()) / 2;
    };
    // Half a scale in type and half in dots would be harder to read than either.
    if (std::ranges::any_of(labels, has_strayed)) {
      for (const std::size_t label : labels) misfits.blocks.push_back(layout.lines[label].block);
    }
    const Rect inside = content.pictures[picture].bounds.grown(-picture_rim);
    for (std::size_t at = 0; at < content.rules.size(); ++at) {
      const Rule& rule = content.rules[at];
      const PlacedRule& placed = layout.rules[at];
      const double y = points(layout.rows[placed.top_row].y) + underline_depth;
      const Rect line =
          rule.upright
              ? rule.line.moved(points(placed.left + placed.right) / 2 - shift.right - rule.line.left, 0)
              : rule.line.moved(0, y - shift.down - rule.line.top);
      const double drift = std::abs(line.left - rule.line.left) + std::abs(line.top - rule.line.top);
      if (drift > most_rule_drift && inside.meets(rule.line) &&
          ink.is_marked(line.joined(rule.line), 0, darkest_tint))
        misfits.frames.push_back(rule.frame);
    }
  }
  return misfits;
}

}  // namespace centronics::pdf
