#pragma once

#include <functional>
#include <vector>

#include "layout/pdf/drawn_page.h"

namespace centronics::pdf {

/// The indices of the level glyphs that `counts`, for each baseline from the top, left to right.
std::vector<std::vector<std::size_t>> find_baselines(const std::vector<Glyph>& glyphs,
                                                     const std::function<bool(std::size_t)>& counts);

}  // namespace centronics::pdf
