#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "encoder/page.h"

/// The sequences and limits of the 351, 352 and 353 (351 manual, 10.3; 353 specification, 3.4.3).
namespace centronics::ansi {

/// The last byte of `ESC [ n ; n ...`.
enum class Command : char {
  fine_space = 'a',
  clear_tabs = 'g',
  margins = 'r',
  form_length = 't',
  set_tabs = 'u',
  set_vertical_tabs = 'v',
  pitch = 'w',
  load_font = 'x',
  line_spacing = 'z',
};

/// The parameters of Command::clear_tabs.
constexpr int this_vertical_tab = 1;
constexpr int all_tabs = 3;
constexpr int all_vertical_tabs = 4;

/// The byte after ESC.
namespace escape {
constexpr char parameters = '[';
constexpr char national_set = '(';
constexpr char alternate_set = ')';
constexpr char graphics = '%';
constexpr char set_vertical_tab = 'J';
constexpr char half_line_down = 'K';
constexpr char half_line_up = 'L';
/// In 703 mode these two stand for SO and SI (353 specification, 3.4.2.2 and 3.4.2.3).
constexpr char shift_out = '3';
constexpr char shift_in = '4';
}  // namespace escape

constexpr const char* underline_on = "\x1b[4m";
constexpr const char* underline_off = "\x1b[0m";
constexpr const char* graphics_one_way = "\x1b%0";
constexpr const char* graphics_both_ways = "\x1b%1";

/// A column of graphics is this code plus its pins, of which the top one is bit 0.
constexpr char blank_column = ' ';
constexpr int graphics_pins = 6;
constexpr int columns_an_inch = 66;

constexpr char graphics_column(unsigned pins, bool bottom_pin_first) {
  if (!bottom_pin_first) return static_cast<char>(blank_column + pins % (1 << graphics_pins));
  unsigned turned = 0;
  for (int pin = 0; pin < graphics_pins; ++pin) turned = turned << 1 | (pins >> pin & 1);
  return static_cast<char>(blank_column + turned);
}

/// In columns. The last of them forces a CR, or else the next does (351 manual, 10.3 and 11.5).
constexpr int full_graphics_line = 872;
/// What Command::fine_space counts: 1/330 in.
constexpr Ticks fine_space{20};
constexpr int most_fine_spaces = 255;
/// A column is five fine spaces, so this is as near to half of one as the printer can space.
constexpr int fine_spaces_a_half_column = 2;
/// Across, and as many down.
constexpr int most_tab_stops = 16;

/// A cut sheet's length at 6 lpi, by which the printer loads it (351 manual, 2.4).
inline int sheet_lines(double inches) { return std::max(1, Steps::from_inches(inches).rounded(six_lpi)); }

/// By the parameter of Command::line_spacing (353 specification, 3.4.3.3). There is no 4.
inline constexpr std::array line_spacings{six_lpi, six_lpi,   eight_lpi, half_line,
                                          Steps{}, Steps{40}, Steps{30}};

std::string escaped(char kind);
std::string sequence(const std::vector<int>& numbers, Command command);
/// These two throw std::logic_error if no model has such a value.
std::string select_pitch(Ticks pitch);
std::string select_spacing(Steps spacing);
std::string select_country(Country country);
/// Names the set that invoke_alternate_set() turns to; empty for Face::standard.
std::string designate(Face face, bool expanded, bool both_ways);
std::string invoke_alternate_set(bool in_703_mode);
/// Also leaves graphics.
std::string invoke_primary_set(bool has_703_mode);

}  // namespace centronics::ansi
