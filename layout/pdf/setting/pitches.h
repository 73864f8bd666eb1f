#pragma once

#include <vector>

#include "layout/pdf/setting/layout.h"

namespace centronics::pdf {

/// Gives each family of blocks the pitch that suits its size, before anyone asks whether that fits.
std::vector<BlockStyle> first_styles(const std::vector<Block>& blocks, const Limits& limits);

/// Where a family's running text fits on the whole, lets its few long lines stand out into the margin.
void allow_overruns(const std::vector<Block>& blocks, const std::vector<Line>& lines,
                    std::vector<BlockStyle>& styles);

/// The pitch of each frame's rules, by the frame's number: that of most of the text in it.
std::vector<Ticks> frame_pitches(const Content& content, const std::vector<BlockStyle>& styles,
                                 const Limits& limits);

}  // namespace centronics::pdf
