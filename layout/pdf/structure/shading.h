#pragma once

#include <vector>

#include "layout/pdf/structure/fills.h"

namespace centronics::pdf {

/// The fills that say nothing: stripes, panels and the grounds of text, but not the bars, slices and keys of
/// charts, the parts of a logo, or a black box that hides something.
std::vector<Fill> choose_decoration(const std::vector<Fill>& fills);

}  // namespace centronics::pdf
