#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "emulator/emulator.h"

namespace centronics::emulator {

/// Something that the manuals can be read on in two ways (docs/printers.md).
struct OpenPoint {
  std::string_view name;
  std::string_view assumed;
  /// What the emulator does if Setup::other_readings names the point.
  std::string_view other;
};

std::span<const OpenPoint> open_points();

/// The points that a job's result depends on.
struct Reliance {
  std::vector<OpenPoint> paper;
  /// These change only how long it takes.
  std::vector<OpenPoint> time;
};

/// Prints the job again with each point that it meets read the other way, and compares.
Reliance find_reliance(const Setup& setup, std::string_view bytes);

/// The same marks in the same places, as much paper fed, and the same rules broken.
bool looks_the_same(const Paper& one, const Paper& other);

}  // namespace centronics::emulator
