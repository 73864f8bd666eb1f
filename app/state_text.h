#pragma once

#include <istream>
#include <optional>
#include <string>
#include <vector>

namespace centronics::app {

/// The state as PAPPL has written it, made such that PAPPL will read back the same printers and jobs.
std::string safe_state(std::istream& from);

/// What a look through a stored state finds. Lines count from 1.
struct StateOutline {
  /// The line on which each printer begins.
  std::vector<int> printers;
  /// The first on which PAPPL would crash, or that shows that a part is missing.
  std::optional<int> damaged;
};

StateOutline outline_state(std::istream& from);

}  // namespace centronics::app
