#pragma once

#include <vector>

#include "layout/pdf/drawn_page.h"
#include "layout/pdf/glyph_verifier.h"

namespace centronics::pdf {

struct Word {
  std::vector<Glyph> glyphs;
  /// Where its first glyph comes in the order of drawing, which is mostly the order of reading.
  std::size_t order = 0;
  /// It can be shown only as it is drawn: it is doubtful, mathematical, raised or lowered.
  bool picture = false;
  bool doubtful = false;
  /// No space parts it from the word before.
  bool glued = false;
  /// More than an ordinary space does.
  bool set_off = false;
  bool bold = false;
  bool monospaced = false;
  bool underlined = false;
  bool struck_out = false;

  [[nodiscard]] double left() const { return glyphs.front().left; }
  [[nodiscard]] double right() const { return glyphs.back().right; }
  [[nodiscard]] double size() const { return glyphs.front().size; }
  [[nodiscard]] std::u32string text() const;
  /// A figure, such as 1,204.50 or (12%).
  [[nodiscard]] bool is_number() const;
};

/// Words that follow one another on a baseline: a line of one column, or of one table cell.
struct Phrase {
  std::vector<Word> words;
  double baseline = 0;
  /// Of most of its letters.
  double size = 0;

  [[nodiscard]] double left() const { return words.front().left(); }
  [[nodiscard]] double right() const { return words.back().right(); }
};

/// The level text that can be seen, top to bottom.
std::vector<Phrase> find_phrases(const DrawnPage& page, const std::vector<Verdict>& verdicts);

}  // namespace centronics::pdf
