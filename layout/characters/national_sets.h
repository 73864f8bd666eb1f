#pragma once

#include <cstdint>

#include "encoder/page.h"

namespace centronics {

/// Some of the eight national sets, one to a bit. The lowest is the USA's.
using SetMask = std::uint8_t;
constexpr SetMask all_sets = 0xFF;

/// The sets that have a character. Cells that the manuals' scans leave in doubt count only with `doubtful`.
SetMask sets_with(char32_t character, bool doubtful);

/// The set to use of those in a mask.
Country choose_set(SetMask sets);

/// The code of a character outside ASCII, in a set that has it.
char code_of(char32_t character, Country country);

/// A character's width in the 351's proportional type, if a dot is 1/165 in (inference A5).
Ticks proportional_width(char32_t character);

}  // namespace centronics
