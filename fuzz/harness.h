#pragma once

#include <string_view>

/// What the fuzz targets share. A target's own file defines try_input().
namespace centronics::fuzz {

void try_input(std::string_view input);

/// Stops the run as a finding, unless a property holds.
void require(bool holds, std::string_view property);

/// Removes the first byte, or gives 0 if there is none.
unsigned take_byte(std::string_view& input);

}  // namespace centronics::fuzz
