#pragma once

#include <optional>
#include <vector>

#include "layout/pdf/setting/layout.h"

/// What belongs with what, once a layout has its rows.
namespace centronics::pdf {

/// The upright rules that print in a row. One that text runs across gives way to it.
std::vector<std::size_t> uprights_in(std::size_t row, const Content& content, const Layout& layout);

/// Whether a level rule runs under a line of its row.
bool runs_under(const Rule& level, const Line& line);

/// For a picture no taller than text, such as a tick box or a bullet, the line that it goes up and down with.
std::optional<std::size_t> carrier_of(const Picture& picture, const Layout& layout);

/// The lines that name parts of a picture, as on a chart's axes, and so would mislead if they moved alone.
std::vector<std::size_t> labels_of(const Picture& picture, const Content& content, const ShadeMap& ink,
                                   const Layout& layout);

}  // namespace centronics::pdf
