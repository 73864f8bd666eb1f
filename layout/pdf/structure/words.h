#pragma once

#include <vector>

#include "layout/pdf/drawn_page.h"
#include "layout/pdf/glyphs/glyph_verifier.h"
#include "layout/text/typesetter.h"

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
  bool bold = false;
  bool monospaced = false;
  bool underlined = false;
  bool struck_out = false;
  /// The printer's characters for it, without widths as yet; none if it goes as a picture.
  std::vector<Cell> cells;

  [[nodiscard]] double left() const { return glyphs.front().left; }
  [[nodiscard]] double right() const { return glyphs.back().right; }
  [[nodiscard]] double size() const { return glyphs.front().size; }
  [[nodiscard]] std::u32string text() const;
  /// For where it cannot be drawn: with a mark if it is raised or lowered, and only a mark if it is doubtful.
  [[nodiscard]] std::u32string text_in_line(double baseline) const;
  /// A figure, such as 1,204.50 or (12%).
  [[nodiscard]] bool is_number() const;
  /// A bullet, or the number or letter of an item in a list.
  [[nodiscard]] bool is_marker() const;
};

/// The level words that can be seen: for each baseline from the top, left to right.
std::vector<std::vector<Word>> find_words(const DrawnPage& page, const std::vector<Verdict>& verdicts);

}  // namespace centronics::pdf
