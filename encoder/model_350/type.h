#pragma once

#include <cstdint>
#include <vector>

#include "encoder/model_350/band.h"
#include "encoder/passes.h"

namespace centronics {

/// The underlined runs of a pass, or the others, as Latin-1 characters; empty if there are none. Whatever
/// lies beyond the head's reach is left out. Of multipass type it has only the underline.
CramImage character_image(const Pass& pass, bool underlined, const PrintSettings& settings);

/// The first or the second pass over its multipass type; empty if there is none.
CramImage dense_image(const Pass& pass, int which, const PrintSettings& settings);

/// The same characters as columns of pins, for a controller without a generator.
std::vector<std::uint8_t> character_pins(const Pass& pass, const PrintSettings& settings);

/// Their underline, on the bottom pin.
std::vector<std::uint8_t> underline_pins(const Pass& pass, const PrintSettings& settings);

}  // namespace centronics
