#pragma once

#include "layout/pdf/setting/layout.h"

namespace centronics::pdf {

/// Where a line has only one pass: the blocks and frames that are level with a picture.
Misfits find_level_with_pictures(const Content& content);

/// Checks a finished layout. Finds the text that would be struck over a picture or over other text, the
/// labels that have left their picture, and the rules that would cross one somewhere else than they did.
Misfits find_collisions(const Content& content, const Limits& limits, const ShadeMap& ink,
                        const Layout& layout);

}  // namespace centronics::pdf
