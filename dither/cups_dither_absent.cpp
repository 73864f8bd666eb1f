// Takes the place of cups_dither.cpp in a build without libcupsfilters.
#include <stdexcept>

#include "dither/cups_dither.h"

namespace centronics {

bool has_cups_dither() { return false; }

Plane cups_dither(const Plane& /*shades*/) { throw std::logic_error("This build has no libcupsfilters."); }

}  // namespace centronics
