#pragma once

#include <optional>
#include <vector>

#include "layout/pdf/structure/rules.h"

namespace centronics::pdf {

enum class Anchor : std::uint8_t { left, centre, right };

/// A paragraph, or a line that is not part of one: a heading, a cell, a field.
struct Block {
  /// From the top down.
  std::vector<Phrase*> lines;
  Rect bounds;
  /// The edge that keeps its place when the text changes width.
  Anchor anchor = Anchor::left;
  /// The frame of the ruled table that it lies in.
  std::optional<std::size_t> table;
  /// Nothing else is on any of its baselines.
  bool has_row_alone = true;
  /// A short item with nothing just above or below it, which may have to meet a box on a printed form.
  bool is_field = false;
  /// Blocks that a reader expects in one pitch have the same number, which is under their count.
  std::size_t family = 0;

  [[nodiscard]] double size() const { return lines.front()->size; }
  [[nodiscard]] bool is_paragraph() const { return lines.size() > 1; }
  /// Running text, as against a label or a cell.
  [[nodiscard]] bool is_prose() const {
    return is_paragraph() || (has_row_alone && lines.front()->is_wordy());
  }
  [[nodiscard]] double edge(Anchor side) const {
    return side == Anchor::left ? bounds.left : side == Anchor::right ? bounds.right : bounds.centre();
  }
};

/// Groups the lifted phrases, in the order of their first lines. The phrases must outlive the result.
std::vector<Block> find_blocks(std::vector<Phrase>& phrases, const std::vector<Rule>& rules);

}  // namespace centronics::pdf
