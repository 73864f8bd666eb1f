#include "layout/pdf/setting/neighbours.h"

namespace centronics::pdf {
namespace {

// In points.
/// Text that a cell's edge clips still reaches this far over its rule.
constexpr double clipped_overlap = 3;
/// A line of large text.
constexpr double tallest_carried = 16;
/// From a label to the ink that it names.
constexpr double label_reach = 14;

/// Fewer beside a picture may be its price or its number.
constexpr int least_figures_on_scale = 3;

}  // namespace

std::vector<std::size_t> uprights_in(std::size_t row, const Content& content, const Layout& layout) {
  std::vector<std::size_t> uprights;
  for (std::size_t at = 0; at < content.rules.size(); ++at) {
    if (row <= layout.rules[at].top_row || row > layout.rules[at].bottom_row) continue;
    const Rect& rule = content.rules[at].line;
    const auto crosses = [&](std::size_t line) {
      return layout.lines[line].source.grown(-clipped_overlap).shared_across(rule) >= 0;
    };
    if (std::ranges::none_of(layout.rows[row].lines, crosses)) uprights.push_back(at);
  }
  return uprights;
}

bool runs_under(const Rule& level, const Line& line) {
  return level.line.shared_across(line.source) > std::min(level.line.width(), line.source.width()) / 2;
}

std::optional<std::size_t> carrier_of(const Picture& picture, const Layout& layout) {
  std::optional<std::size_t> carrier;
  if (picture.bounds.height() > tallest_carried) return carrier;
  const Rect& bounds = picture.bounds;
  for (std::size_t at = 0; at < layout.lines.size(); ++at) {
    const Line& line = layout.lines[at];
    const bool in_place = !line.continues || !layout.styles[line.block].measure;
    if (in_place && line.source.shared_down(bounds) >= std::min(line.source.height(), bounds.height()) / 2 &&
        (!carrier || line.source.shared_across(bounds) > layout.lines[*carrier].source.shared_across(bounds)))
      carrier = at;
  }
  return carrier;
}

std::vector<std::size_t> labels_of(const Picture& picture, const Content& content, const ShadeMap& ink,
                                   const Layout& layout) {
  std::vector<std::size_t> labels;
  if (picture.pale || picture.bounds.height() <= tallest_carried) return labels;
  int figures = 0;
  for (std::size_t at = 0; at < layout.lines.size(); ++at) {
    const Line& line = layout.lines[at];
    const Block& block = content.blocks[line.block];
    const Rect reach = line.source.grown(label_reach);
    if (block.is_paragraph() || !picture.bounds.meets(reach) || !ink.is_marked(reach, 0, darkest_tint))
      continue;
    labels.push_back(at);
    figures += block.lines.front()->is_figure() ? 1 : 0;
  }
  // A narrow one may be tick boxes that touch.
  if (picture.bounds.width() <= tallest_carried) return labels;
  // What stands beside a picture that has no scale is only its neighbour.
  std::erase_if(labels, [&](std::size_t at) {
    const Line& line = layout.lines[at];
    return figures < least_figures_on_scale &&
           (content.blocks[line.block].is_prose() || !picture.bounds.meets(line.source));
  });
  return labels;
}

}  // namespace centronics::pdf
