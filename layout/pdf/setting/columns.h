#pragma once

#include <array>
#include <optional>
#include <vector>

#include "layout/pdf/setting/chain.h"
#include "layout/pdf/setting/layout.h"

namespace centronics::pdf {

/// What keeps things apart across a page. Its stops are the edges that blocks share, the upright rules, the
/// pictures and the margins, and its links join the neighbours in each row. All in Ticks.
struct Columns {
  std::vector<Stop> stops;
  std::vector<Link> links;
  /// For each link, the lines whose widths it holds.
  std::vector<std::array<std::optional<std::size_t>, 2>> link_lines;
  /// The stop of each block, of each rule if it is upright, and of each picture.
  std::vector<std::size_t> blocks;
  std::vector<std::size_t> rules;
  std::vector<std::size_t> pictures;
  /// What is left of each margin.
  Ticks spare_margin;
};

/// How far a layout may depart from the page.
struct Leeway {
  /// Into each margin.
  Ticks spread;
  bool moves_fields = false;
};

/// The layout has its lines, its rows and its rules' pitches.
Columns find_columns(const Content& content, const Limits& limits, const Layout& layout,
                     const Leeway& leeway);

}  // namespace centronics::pdf
