#pragma once

#include <vector>

#include "layout/pdf/structure/words.h"

namespace centronics::pdf {

/// Words that follow one another on a baseline: a line of one column, or of one table cell.
struct Phrase {
  std::vector<Word> words;
  double baseline = 0;
  /// Of most of its letters.
  double size = 0;
  /// The shade behind it.
  int ground = 0;
  /// It is lifted off the page, to be set on one of the printer's lines. Otherwise it is part of a picture.
  bool lifted = false;

  [[nodiscard]] double left() const { return words.front().left(); }
  [[nodiscard]] double right() const { return words.back().right(); }
  /// From the baseline to the tops of capitals.
  [[nodiscard]] Rect box() const { return {left(), baseline - cap_share * size, right(), baseline}; }
  [[nodiscard]] bool is_monospaced() const { return std::ranges::all_of(words, &Word::monospaced); }
  [[nodiscard]] bool is_bold() const { return std::ranges::all_of(words, &Word::bold); }
  /// A number, perhaps with its unit.
  [[nodiscard]] bool is_figure() const {
    return words.size() <= 2 && std::ranges::any_of(words, &Word::is_number);
  }
  /// It has the words of a line of running text, and not of a label or a cell.
  [[nodiscard]] bool is_wordy() const { return words.size() >= 5; }
};

/// The level text that can be seen, top to bottom.
std::vector<Phrase> find_phrases(const DrawnPage& page, const std::vector<Verdict>& verdicts);

}  // namespace centronics::pdf
