#pragma once

#include <vector>

#include "emulator/open_points.h"
#include "tests/support/printing.h"

namespace support {

/// The open points on which the paper of no job with default options depends (docs/printers.md).
inline const centronics::emulator::OpenPointNames free_points{"A2",  "A3",  "A4",  "A5",  "A6",  "A8",
                                                              "A9",  "A11", "A13", "A14", "A15", "A19",
                                                              "A21", "A22", "A23", "A25", "A26"};

/// Prints the job under every combination of those that it meets, and returns the one paper that they give.
inline centronics::emulator::Paper print_on_any_reading(
    const centronics::emulator::Setup& setup, std::string_view bytes,
    const centronics::emulator::OpenPointNames& free = free_points) {
  const auto paper = print_cleanly(setup, bytes);
  auto other = setup;
  other.other_readings = free;
  const auto contrary = print(other, bytes);
  std::vector<std::string> met;
  for (const std::string& point : free) {
    if (paper.inferences.contains(point) || contrary.inferences.contains(point)) met.push_back(point);
  }
  for (unsigned choice = 1; choice < 1U << met.size(); ++choice) {
    other.other_readings.clear();
    std::string names;
    for (std::size_t at = 0; at < met.size(); ++at) {
      if ((choice >> at & 1) != 0) names += *other.other_readings.insert(met[at]).first + ' ';
    }
    BOOST_TEST_REQUIRE(looks_the_same(print(other, bytes), paper), "the paper differs under " << names);
  }
  return paper;
}

}  // namespace support
