#pragma once

#include <vector>

#include "layout/pdf/setting/layout.h"

namespace centronics::pdf {

/// The least step by which text of a style can move.
Ticks step_of(const BlockStyle& style);

/// The narrowest measure at which a block can be set.
Ticks least_measure(const Block& block, const BlockStyle& style);

/// Spaces the words of each block, evenly in each line, and breaks its lines anew if its style has a measure.
std::vector<Line> make_lines(const std::vector<Block>& blocks, const std::vector<BlockStyle>& styles);

}  // namespace centronics::pdf
