#pragma once

#include <vector>

#include "emulator/ansi/character_sets.h"
#include "emulator/ansi/dialect.h"
#include "emulator/mechanism.h"
#include "emulator/rule_log.h"

namespace centronics::emulator::ansi {

/// Places along the line count 1/660 in, of which every pitch is a whole number.
inline constexpr int units_per_inch = 660;
inline constexpr int graphics_column_width = units_per_inch / 66;

struct Pitch {
  int width = units_per_inch / 10;
  /// Of the head, in inches a second.
  double speed = 20;
  bool expanded = false;
};

/// A character that waits to be printed, or a gap if it has no typeface.
struct Cell {
  char code = ' ';
  const Typeface* typeface = nullptr;
  Pitch pitch;
  bool underlined = false;
};

/// The line that has been received but not printed, and the column that it has reached.
class LineBuffer {
 public:
  LineBuffer(const Dialect& dialect, Mechanism& mechanism, RuleLog& log, const RamSet& ram)
      : dialect_(dialect), mechanism_(mechanism), log_(log), ram_(ram) {}

  void add(const Cell& cell);
  /// Moves on without printing, in text or in graphics.
  void add_gap(int width) { add({.pitch = {.width = width}}); }
  void add_column(unsigned pins);
  /// Applies to the whole line, even to what it already holds (351 manual, 10.3).
  void select(const NationalSet& set);
  /// Doubles the whole line, until it is printed (353 specification, 3.4.2.1).
  void elongate();
  /// Empties the buffer onto the paper and keeps the column.
  void print(Direction graphics_direction);
  /// Only for an empty buffer.
  void return_carriage() { start_ = end_ = 0; }

  [[nodiscard]] int width(const Cell& cell) const;
  [[nodiscard]] int position() const { return end_; }
  [[nodiscard]] bool empty() const { return end_ == start_; }
  [[nodiscard]] bool elongated() const { return elongated_; }

 private:
  struct Column {
    int x;
    unsigned pins;
  };

  [[nodiscard]] char32_t character(const Cell& cell) const;
  /// In inches.
  [[nodiscard]] double start_of_pass(int first_ink) const;
  void measure_again();
  void print_text();
  void print_graphics(Direction direction);
  /// False if the cell leaves no ink.
  bool mark(const Cell& cell, int x);

  Dialect dialect_;
  Mechanism& mechanism_;
  RuleLog& log_;
  const RamSet& ram_;
  const NationalSet* national_set_ = &usa();
  std::vector<Cell> cells_;
  std::vector<Column> columns_;
  int start_ = 0;
  int end_ = 0;
  bool holds_graphics_ = false;
  bool elongated_ = false;
};

}  // namespace centronics::emulator::ansi
