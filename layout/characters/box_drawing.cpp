#include "layout/characters/box_drawing.h"

#include <array>
#include <string_view>

namespace centronics {
namespace {

enum class Line : char { none = '0', light, heavy, twin };

/// The left, right, upper and lower arms of U+2500 to U+257F, as their Unicode names give them.
constexpr std::string_view arm_table =
    "1100 2200 0011 0022 1100 2200 0011 0022 1100 2200 0011 0022 0101 0201 0102 0202 "
    "1001 2001 1002 2002 0110 0210 0120 0220 1010 2010 1020 2020 0111 0211 0121 0112 "
    "0122 0221 0212 0222 1011 2011 1021 1012 1022 2021 2012 2022 1101 2101 1201 2201 "
    "1102 2102 1202 2202 1110 2110 1210 2210 1120 2120 1220 2220 1111 2111 1211 2211 "
    "1121 1112 1122 2121 1221 2112 1212 2221 2212 2122 1222 2222 1100 2200 0011 0022 "
    "3300 0033 0301 0103 0303 3001 1003 3003 0310 0130 0330 3010 1030 3030 0311 0133 "
    "0333 3011 1033 3033 3301 1103 3303 3310 1130 3330 3311 1133 3333 0101 1001 1010 "
    "0110 0000 0000 0000 1000 0010 0100 0001 2000 0020 0200 0002 1200 0012 2100 0021 ";

void fill(Bitmap& cell, int left, int top, int right, int bottom, bool ink = true) {
  for (int y = top; y < bottom; ++y) {
    for (int x = left; x < right; ++x) cell.set(x, y, ink);
  }
}

/// The dots that a line covers across its length, from the cell's middle; `to` is the first beyond it.
struct Extent {
  int from;
  int to;
};

Extent extent(Line line) { return {line == Line::twin ? -1 : 0, line >= Line::heavy ? 2 : 1}; }

class Junction {
 public:
  Junction(char32_t character, int columns, int rows)
      // Rules lie level with the hyphen, in row 3.
      : cell_(columns, rows), x_((columns - 1) / 2), y_(std::min(3, (rows - 1) / 2)) {
    for (std::size_t arm = 0; arm < 4; ++arm)
      arms_[arm] = Line{arm_table[std::size_t{character - 0x2500} * 5 + arm]};
  }

  /// A double line is a broad one with its middle rubbed out, which opens the corners where two meet.
  Bitmap draw() {
    for (int arm = 0; arm < 4; ++arm) {
      if (arms_[arm] == Line::twin) paint(arm, extent(Line::twin), extent(crossing(arm)), true);
    }
    for (int arm = 0; arm < 4; ++arm) {
      if (arms_[arm] == Line::twin) paint(arm, extent(Line::light), extent(Line::light), false);
    }
    for (int arm = 0; arm < 4; ++arm) {
      if (arms_[arm] == Line::none || arms_[arm] == Line::twin) continue;
      const bool stops_short =
          arms_[arm ^ 1] == Line::none && arms_[arm ^ 2] == Line::twin && arms_[arm ^ 3] == Line::twin;
      paint(arm, extent(arms_[arm]), stops_short ? Extent{1, 0} : extent(crossing(arm)), true);
    }
    return cell_;
  }

 private:
  [[nodiscard]] Line crossing(int arm) const { return std::max(arms_[arm ^ 2], arms_[arm ^ 3]); }

  /// From the cell's edge to the far side of `reach`.
  void paint(int arm, Extent width, Extent reach, bool ink) {
    switch (arm) {
      case 0: return fill(cell_, 0, y_ + width.from, x_ + reach.to, y_ + width.to, ink);
      case 1: return fill(cell_, x_ + reach.from, y_ + width.from, cell_.width(), y_ + width.to, ink);
      case 2: return fill(cell_, x_ + width.from, 0, x_ + width.to, y_ + reach.to, ink);
      default: return fill(cell_, x_ + width.from, y_ + reach.from, x_ + width.to, cell_.height(), ink);
    }
  }

  Bitmap cell_;
  int x_;
  int y_;
  std::array<Line, 4> arms_{Line::none, Line::none, Line::none, Line::none};
};

Bitmap draw_box(char32_t character, int columns, int rows) {
  Bitmap cell = Junction(character, columns, rows).draw();
  const auto among = [&](std::u32string_view set) {
    return set.find(character) != std::u32string_view::npos;
  };
  if (among(U"┄┅┈┉╌╍")) {
    for (int x = 2; x < columns; x += 3) fill(cell, x, 0, x + 1, rows, false);
  }
  if (among(U"┆┇┊┋╎╏")) {
    for (int y = 2; y < rows; y += 3) fill(cell, 0, y, columns, y + 1, false);
  }
  for (int y = 0; y < rows; ++y) {
    const int x = (2 * y + 1) * columns / (2 * rows);
    if (among(U"╲╳")) cell.set(x, y);
    if (among(U"╱╳")) cell.set(columns - 1 - x, y);
  }
  return cell;
}

bool block_has_dot(char32_t character, int x, int y, int columns, int rows) {
  const auto eighths = [](int size, char32_t count) {
    return std::max(1, size * static_cast<int>(count) / 8);
  };
  const bool lower = y >= rows - eighths(rows, 4);
  const bool right = x >= eighths(columns, 4);
  if (character == U'▀') return !lower;
  if (character <= U'█') return y >= rows - eighths(rows, character - U'▀');
  if (character <= U'▏') return x < eighths(columns, U'▐' - character);
  switch (character) {
    case U'▐': return right;
    case U'░': return y % 2 == 0 && (x + y / 2) % 2 == 0;
    case U'▒': return (x + y) % 2 == 0;
    case U'▓': return y % 2 == 0 || (x + y / 2) % 2 == 0;
    case U'▔': return y < eighths(rows, 1);
    case U'▕': return x >= columns - eighths(columns, 1);
    default: break;
  }
  constexpr std::array<std::u32string_view, 4> with_quadrant{U"▘▙▚▛▜", U"▜▝▞▟▛", U"▖▙▛▞▟", U"▗▙▚▜▟"};
  return with_quadrant[(lower ? 2 : 0) + (right ? 1 : 0)].find(character) != std::u32string_view::npos;
}

}  // namespace

std::optional<Bitmap> draw_box_or_block(char32_t character, int columns, int rows) {
  if (character < U'─' || character > U'▟') return std::nullopt;
  if (character < U'▀') return draw_box(character, columns, rows);
  Bitmap cell(columns, rows);
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < columns; ++x) cell.set(x, y, block_has_dot(character, x, y, columns, rows));
  }
  return cell;
}

}  // namespace centronics
