#pragma once

#include <cstdint>
#include <vector>

#include "encoder/model_350/band.h"
#include "encoder/passes.h"

namespace centronics {

/// Loads the font into the controller's first character generator.
CramImage font_image();

/// The underlined runs of a pass, or the others, as characters; empty if there are none. Whatever lies beyond
/// `reach` columns of dots is left out.
CramImage character_image(const Pass& pass, bool underlined, int reach);

/// The same characters as columns of pins, for a controller without a generator.
std::vector<std::uint8_t> character_pins(const Pass& pass, int reach);

/// Their underline, on the bottom pin.
std::vector<std::uint8_t> underline_pins(const Pass& pass, int reach);

}  // namespace centronics
