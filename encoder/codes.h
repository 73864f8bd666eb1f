#pragma once

/// ASCII control codes, by what they do on these printers.
namespace centronics::code {

constexpr char start_of_block = 0x02;
constexpr char end_of_block = 0x03;
constexpr char enquiry = 0x05;
constexpr char tab = 0x09;
constexpr char line_feed = 0x0A;
constexpr char vertical_tab = 0x0B;
constexpr char form_feed = 0x0C;
constexpr char carriage_return = 0x0D;
constexpr char shift_out = 0x0E;
constexpr char shift_in = 0x0F;
constexpr char data_link_escape = 0x10;
constexpr char select = 0x11;
constexpr char escape = 0x1B;
constexpr char start_of_load = 0x1D;
constexpr char end_of_load = 0x1E;
constexpr char skip = 0x1F;

/// The Sprinter's own.
constexpr char set_page_length = 0x11;
constexpr char flush_right = 0x12;
constexpr char set_speed = 0x13;

/// A byte as a printer with seven data bits sees it.
constexpr char seven_bits(char byte) { return static_cast<char>(byte & 0x7F); }

}  // namespace centronics::code
