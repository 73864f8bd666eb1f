#pragma once

#include <array>
#include <cstdint>

namespace centronics::emulator {

inline constexpr int font_columns = 7;
inline constexpr int font_rows = 9;

/// The pins of each column, bit 0 on top.
using DotPattern = std::array<std::uint16_t, font_columns>;

/// This project's stand-in for the printers' type, which the manuals do not show. A box if it lacks the
/// character.
const DotPattern& dot_pattern(char32_t character);

}  // namespace centronics::emulator
