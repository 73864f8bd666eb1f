#pragma once

/// ASCII control codes, by what they do on these printers.
namespace centronics::code {

constexpr char line_feed = 0x0A;
constexpr char form_feed = 0x0C;
constexpr char carriage_return = 0x0D;
constexpr char shift_in = 0x0F;
constexpr char escape = 0x1B;

}  // namespace centronics::code
