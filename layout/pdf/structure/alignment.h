#pragma once

#include <vector>

#include "layout/pdf/structure/blocks.h"

namespace centronics::pdf {

/// Tells from the edges that blocks share, with one another and with their cells, which are flush right or
/// centred.
void choose_anchors(std::vector<Block>& blocks, const std::vector<Rule>& rules, double page_centre);

/// Finds the blocks that go together: a table, a list, a column, the paragraphs or the headings of one size.
void choose_families(std::vector<Block>& blocks);

}  // namespace centronics::pdf
