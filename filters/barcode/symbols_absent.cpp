// Takes the place of symbols.cpp in a build without zxing-cpp.
#include "filters/barcode/symbols.h"

namespace centronics::barcode {

bool can_read_symbols() { return false; }

std::optional<Symbol> read_symbol(const Plane& /*shades*/) { return std::nullopt; }

}  // namespace centronics::barcode
