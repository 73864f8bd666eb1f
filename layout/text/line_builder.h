#pragma once

#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "layout/characters/loss_counter.h"
#include "layout/characters/speller.h"
#include "layout/text/typesetter.h"

namespace centronics {

/// The shape of a line.
struct LineFormat {
  Ticks width;
  Ticks pitch = ten_cpi;
  Face face = Face::standard;
  int tab_width = 8;
  bool wrap = true;
};

/// Fills one line's cells as a typewriter would, and hands on each line that it has to wrap.
class LineBuilder {
 public:
  using Take = std::function<void(std::span<Cell>)>;

  LineBuilder(const LineFormat& format, Speller& speller, LossCounter& losses, Take take)
      : format_(format), speller_(speller), losses_(losses), take_(std::move(take)) {}

  void put(std::u32string_view characters, Style style);
  void tab();
  void backspace();
  void end_line();
  [[nodiscard]] bool empty() const { return cells_.empty(); }

 private:
  void put_special(char32_t character, Style style);
  void add(Cell cell, char32_t written);
  void overstrike(Cell& old, const Cell& cell, char32_t written);
  [[nodiscard]] Ticks width_of(char32_t character) const;

  LineFormat format_;
  Speller& speller_;
  LossCounter& losses_;
  Take take_;
  std::vector<Cell> cells_;
  Ticks used_;
  /// How many cells backspaces have gone back over.
  std::size_t back_ = 0;
  /// The line is full and does not wrap.
  bool cut_ = false;
  SetMask sets_ = all_sets;
};

}  // namespace centronics
