#include "layout/pdf/structure/alignment.h"

#include <array>
#include <map>
#include <set>
#include <span>
#include <tuple>

#include "layout/pdf/structure/disjoint_sets.h"

namespace centronics::pdf {
namespace {

// In points.
/// Edges that a program aligned differ only by rounding.
constexpr double same_edge = 0.8;
/// A centred line is as far off as a trailing space puts it.
constexpr double same_centre = 2;
/// Edges further apart down the page than this agree by chance.
constexpr double column_reach = 150;

// The evidence for an anchor is counted in neighbours that share that edge alone.
/// Where nothing speaks, text is flush left and a figure flush right.
constexpr double habit = 0.6;
/// A neighbour that is more than so many ems away may share an edge by chance, and counts half.
constexpr double next_line = 3;
/// The middle of a cell or of the page counts for more than one neighbour, who may be there by chance.
constexpr double centred_in_room = 1.5;

/// In ems: blocks of one size with no more space between them are one list or column.
constexpr double family_reach = 2.5;
/// Text that is so many times the size of a table's or a page's is a heading.
constexpr double least_heading_in_table = 1.3;
constexpr double least_heading = 1.1;

constexpr std::array anchors{Anchor::left, Anchor::centre, Anchor::right};

std::span<const Block> near(const std::vector<Block>& blocks, const Block& block, double reach) {
  const auto baseline = [](const Block& other) { return other.lines.front()->baseline; };
  return {std::ranges::lower_bound(blocks, baseline(block) - reach, {}, baseline),
          std::ranges::upper_bound(blocks, block.bounds.bottom + reach, {}, baseline)};
}

Anchor anchor_of_paragraph(const Block& block) {
  const auto all = [&](auto edge_of, double tolerance) {
    return std::ranges::all_of(block.lines, [&](const Phrase* line) {
      return std::abs(edge_of(line->box()) - edge_of(block.bounds)) <= tolerance;
    });
  };
  if (all([](const Rect& box) { return box.left; }, same_edge)) return Anchor::left;
  if (all([](const Rect& box) { return box.centre(); }, same_centre)) return Anchor::centre;
  const bool ends_flush_left = block.lines.back()->left() - block.bounds.left <= same_edge;
  return !ends_flush_left && all([](const Rect& box) { return box.right; }, same_edge) ? Anchor::right
                                                                                       : Anchor::left;
}

/// The middle between the upright rules on either side, or else that of the page.
double centre_of_room(const Rect& box, const std::vector<Rule>& rules, double page_centre) {
  std::optional<double> left;
  std::optional<double> right;
  for (const Rule& rule : rules) {
    const double x = rule.line.left;
    if (!rule.upright || rule.line.shared_down(box) <= 0) continue;
    if (x < box.centre()) left = std::max(left.value_or(x), x);
    if (x > box.centre()) right = std::min(right.value_or(x), x);
  }
  return left && right ? (*left + *right) / 2 : page_centre;
}

bool share_edge(const Block& one, const Block& other, Anchor side) {
  return std::abs(one.edge(side) - other.edge(side)) <= same_edge;
}

bool share_both_edges(const Block& one, const Block& other) {
  return share_edge(one, other, Anchor::left) && share_edge(one, other, Anchor::right);
}

using Evidence = std::map<Anchor, double>;

Evidence weigh_line(const Block& block, std::span<const Block> neighbours, double centre, const Rect& text) {
  const Phrase& line = *block.lines.front();
  Evidence evidence{{line.is_figure() && !block.is_field ? Anchor::right : Anchor::left, habit}};
  for (const Block& other : neighbours) {
    for (const Anchor side : anchors) {
      // A long line that ends with a justified paragraph is indented, and not flush right.
      const bool justified = side == Anchor::right && other.is_paragraph() && line.is_wordy();
      if (share_edge(block, other, side) && !share_both_edges(block, other) && !justified)
        evidence[side] += other.bounds.shared_down(block.bounds) > -next_line * line.size ? 1 : 0.5;
    }
  }
  const double middle = block.bounds.centre();
  const bool indented = block.bounds.left > text.left + line.size;
  // A short word in a wide cell may lie in its middle by chance, but not if it lines up on the left too.
  if (indented && evidence[Anchor::left] < 1 &&
      (std::abs(middle - centre) <= same_centre ||
       (!block.table && std::abs(middle - text.centre()) <= same_centre)))
    evidence[Anchor::centre] += centred_in_room;
  if (block.bounds.left > text.centre() && text.right - block.bounds.right <= same_edge &&
      text.left < centre && !block.is_field)
    ++evidence[Anchor::right];
  return evidence;
}

/// Figures of one width, one under another, say nothing of their anchor, but they all have the same.
DisjointSets stacks_of_equal_figures(const std::vector<Block>& blocks) {
  const auto is_figure = [](const Block& block) {
    return !block.is_paragraph() && block.lines.front()->is_figure();
  };
  DisjointSets stacks(blocks.size());
  for (const Block& block : blocks) {
    if (!is_figure(block)) continue;
    for (const Block& other : near(blocks, block, column_reach)) {
      if (is_figure(other) && other.table == block.table && share_both_edges(block, other))
        stacks.join(&block - blocks.data(), &other - blocks.data());
    }
  }
  return stacks;
}

/// The size that most words have, in each table and outside them.
std::map<std::optional<std::size_t>, double> usual_sizes(const std::vector<Block>& blocks) {
  std::map<std::optional<std::size_t>, std::vector<double>> sizes;
  for (const Block& block : blocks) {
    for (const Phrase* line : block.lines)
      sizes[block.table].insert(sizes[block.table].end(), line->words.size(), line->size);
  }
  std::map<std::optional<std::size_t>, double> usual;
  for (auto& [table, all] : sizes) {
    std::ranges::sort(all);
    usual[table] = all[all.size() / 2];
  }
  return usual;
}

}  // namespace

void choose_anchors(std::vector<Block>& blocks, const std::vector<Rule>& rules, double page_centre) {
  if (blocks.empty()) return;
  Rect text = blocks.front().bounds;
  for (const Block& block : blocks) text = text.joined(block.bounds);
  DisjointSets stacks = stacks_of_equal_figures(blocks);
  std::vector<Evidence> strongest(blocks.size());
  for (std::size_t at = 0; at < blocks.size(); ++at) {
    const Block& block = blocks[at];
    if (block.is_paragraph()) continue;
    Evidence& evidence = strongest[stacks.find(at)];
    for (const auto& [side, weight] : weigh_line(block, near(blocks, block, column_reach),
                                                 centre_of_room(block.bounds, rules, page_centre), text))
      evidence[side] = std::max(evidence[side], weight);
  }
  for (std::size_t at = 0; at < blocks.size(); ++at) {
    Evidence& evidence = strongest[stacks.find(at)];
    blocks[at].anchor =
        blocks[at].is_paragraph()
            ? anchor_of_paragraph(blocks[at])
            : *std::ranges::max_element(anchors, {}, [&](Anchor side) { return evidence[side]; });
  }
}

void choose_families(std::vector<Block>& blocks) {
  enum class Rank : std::uint8_t { cell, paragraph, heading };
  auto usual = usual_sizes(blocks);
  const auto face_of = [](const Block& block) {
    return std::pair(std::lround(block.size()), block.lines.front()->is_monospaced());
  };
  const auto is_cell = [&](const Block& block) {
    return block.table && block.size() < least_heading_in_table * usual[block.table];
  };
  std::set<std::pair<long, bool>> prose_faces;
  for (const Block& block : blocks) {
    if (block.is_paragraph() && !block.table) prose_faces.insert(face_of(block));
  }
  DisjointSets sets(blocks.size());
  std::map<std::tuple<Rank, long, bool>, std::size_t> firsts;
  for (std::size_t at = 0; at < blocks.size(); ++at) {
    const Block& block = blocks[at];
    const auto join_all = [&](Rank rank, std::pair<long, bool> kind) {
      sets.join(at, firsts.try_emplace({rank, kind.first, kind.second}, at).first->second);
    };
    if (block.table && is_cell(block)) {
      join_all(Rank::cell, {*block.table, false});
      continue;
    }
    const bool heading = block.size() >= least_heading * usual[block.table] ||
                         (block.lines.front()->is_bold() && block.has_row_alone);
    const bool goes_with_prose =
        block.has_row_alone && (!block.is_field || prose_faces.contains(face_of(block)));
    if (heading || block.is_paragraph() || goes_with_prose)
      join_all(heading ? Rank::heading : Rank::paragraph, face_of(block));
    const double reach = family_reach * block.size();
    for (const Block& other : near(blocks, block, reach + block.size())) {
      const bool same_row = other.bounds.shared_down(block.bounds) > 0;
      const bool stacked =
          other.bounds.shared_across(block.bounds) > 0 && other.bounds.shared_down(block.bounds) > -reach;
      // A bullet may come from any font.
      const bool its_marker = same_row && other.lines.front()->words.size() == 1 &&
                              other.lines.front()->words.front().is_marker() &&
                              other.bounds.right < block.bounds.left &&
                              other.bounds.right > block.bounds.left - reach;
      if (!is_cell(other) && (its_marker || ((same_row || stacked) && face_of(other) == face_of(block))))
        sets.join(at, &other - blocks.data());
    }
  }
  for (std::size_t at = 0; at < blocks.size(); ++at) blocks[at].family = sets.find(at);
}

}  // namespace centronics::pdf
