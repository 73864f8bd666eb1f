#pragma once

#include <cstdint>

namespace centronics {

enum class Dither : std::uint8_t {
  /// Letters and lines are fitted to the grid, and shades are diffused.
  mixed,
  /// Everything is diffused.
  photo,
  /// Letters and lines as for `mixed`, and shades by libcupsfilters' error diffusion or a regular pattern.
  cups,
  ordered,
  /// Letters and lines as for `mixed`, and shades either black or white.
  threshold,
};

/// Whether dots may stand side by side in a row. The 350 is faster if none do.
enum class Adjacency : std::uint8_t { free, avoided_where_unseen, forbidden };

struct Method {
  Dither dither = Dither::mixed;
  Adjacency adjacency = Adjacency::free;
  /// The width of a dot on the paper, in inches: a pin's mark of 0.016 and a little spread of the ink.
  double dot_size = 0.0174;
};

}  // namespace centronics
