#include "encoder/sprinter/rows.h"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <limits>

namespace centronics::sprinter {
namespace {

constexpr int all_pins = (1 << byte_dots) - 1;
constexpr int leftmost_pin = 1 << (byte_dots - 1);

/// In columns, for all of a byte's dots together. Any further would change a shape.
constexpr int longest_move = 2;
/// What a substitute costs. An added dot is dearer than a lone dot's move by one column, and cheaper than a
/// move that breaks a stroke. Drift is worth less than anything else, so it only breaks ties.
constexpr int cost_a_column_moved = 32;
constexpr int cost_a_broken_join = 16;
constexpr int cost_an_added_dot = 40;
constexpr int gain_a_new_join = 4;
constexpr int most_cost_of_drift = gain_a_new_join - 1;

/// In dots. A row this dark has no room for more, and no thin strokes to keep.
constexpr int dark_row = row_dots * 2 / 5;

int dots_in(int byte) { return std::popcount(static_cast<unsigned>(byte) & all_pins); }

/// The columns that dots must travel to turn one byte into another: in all, and on balance to the left.
struct Move {
  int distance = 0;
  int leftward = 0;
};

Move move_between(int from, int to) {
  Move move;
  for (int bit = 1; bit < byte_dots; ++bit) {
    const int crossing = dots_in(to >> bit) - dots_in(from >> bit);
    move.distance += std::abs(crossing);
    move.leftward += crossing;
  }
  return move;
}

int byte_at(const Bitmap& dots, int column, int y) {
  int byte = 0;
  for (int bit = 0; bit < byte_dots; ++bit) byte = byte << 1 | (dots.at(column * byte_dots + bit, y) ? 1 : 0);
  return byte;
}

/// A byte, and those that print above and below it.
struct Cell {
  int above = 0;
  int byte = 0;
  int below = 0;

  /// How many of these pins touch a dot above or below.
  [[nodiscard]] int joined(int pins) const { return dots_in(pins & above) + dots_in(pins & below); }
  [[nodiscard]] int beside() const { return byte << 1 | byte >> 1; }
};

/// The costs make a lone dot move, which keeps a halftone's shade, and make a stroke grow, which keeps a
/// letter.
int substitute(const Cell& cell, int drift, bool may_add) {
  int best = 0;
  int least = std::numeric_limits<int>::max();
  for (int other = 0; other <= all_pins; ++other) {
    if (is_command(static_cast<char>(other))) continue;
    const int lost = cell.byte & ~other;
    const int gained = other & ~cell.byte;
    int cost = 0;
    if (dots_in(lost) == dots_in(gained)) {
      const Move move = move_between(cell.byte, other);
      if (move.distance > longest_move) continue;
      cost = cost_a_column_moved * move.distance +
             cost_a_broken_join * (cell.joined(lost) + dots_in(lost & cell.beside())) +
             std::min(most_cost_of_drift, std::abs(drift + move.leftward));
    } else if (may_add && lost == 0 && dots_in(gained) == 1 && (gained & cell.beside()) != 0) {
      cost = cost_an_added_dot;
    } else {
      continue;
    }
    cost -= gain_a_new_join * cell.joined(gained);
    if (cost < least) {
      least = cost;
      best = other;
    }
  }
  return best;
}

}  // namespace

int count_dots(std::string_view row) {
  int count = 0;
  for (const char byte : row) count += dots_in(byte);
  return count;
}

std::string RowPacker::pack(const Bitmap& dots, int y, int most) {
  int count = 0;
  for (int x = 0; x < row_dots; ++x) count += dots.at(x, y) ? 1 : 0;
  std::string row(row_bytes, '\0');
  for (int x = 0, seen = 0; seen < count; ++x) {
    if (!dots.at(x, y)) continue;
    if ((seen + 1) * most / count > seen * most / count)
      row[x / byte_dots] = static_cast<char>(row[x / byte_dots] | leftmost_pin >> x % byte_dots);
    ++seen;
  }
  int spare = std::min(most, dark_row) - count;
  for (int column = 0; column < std::ssize(row); ++column) {
    if (!is_command(row[column])) continue;
    const Cell cell{byte_at(dots, column, y - 1), row[column] & all_pins, byte_at(dots, column, y + 1)};
    const int sent = substitute(cell, drifts_.at(column), spare > 0);
    if (dots_in(sent) > dots_in(cell.byte)) {
      --spare;
    } else {
      drifts_.at(column) += move_between(cell.byte, sent).leftward;
    }
    row[column] = static_cast<char>(sent);
  }
  if (row.starts_with(pause_mark)) row.front() = static_cast<char>(row.front() << 1);
  return row;
}

}  // namespace centronics::sprinter
