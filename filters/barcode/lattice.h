#pragma once

#include <optional>
#include <span>
#include <vector>

#include "dither/greymap.h"

namespace centronics::barcode {

/// Darker than this is a bar.
constexpr int ink_threshold = 127;

/// Where ink begins and ends along a line, in pixels.
struct Bar {
  double from = 0;
  double to = 0;
};

std::vector<Bar> find_bars(std::span<const Shade> line);

/// The edges of a code's modules along one axis. Pixels.
struct Lattice {
  double origin = 0;
  double module = 1;
  int count = 0;
  /// By how much every bar was drawn too wide.
  double gain = 0;

  /// The modules that a bar covers.
  [[nodiscard]] int first(const Bar& bar) const;
  [[nodiscard]] int end(const Bar& bar) const;
};

/// The lattice that best explains the bars of all these lines. Nothing if there are too few.
std::optional<Lattice> fit_lattice(const std::vector<std::vector<Bar>>& lines);

}  // namespace centronics::barcode
