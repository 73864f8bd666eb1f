#pragma once

#include "tests/support/reading.h"

/// Tells the rules on emulated paper from its text.
namespace support {

/// A character that is only there to be a level rule.
inline bool is_blank(const centronics::emulator::Glyph& glyph) {
  return glyph.character == U' ' || glyph.character == U'\u00A0' || glyph.character == U'_';
}

/// A 703 with only capitals has no bar.
inline bool is_bar(const centronics::emulator::Glyph& glyph) {
  return glyph.character == U'|' || glyph.character == U'!';
}

inline centronics::emulator::Paper without_rules(centronics::emulator::Paper paper) {
  std::erase_if(paper.glyphs, [](const auto& glyph) { return is_blank(glyph) || is_bar(glyph); });
  return paper;
}

/// The middles of the bars in the row at this height, from the left. Inches.
inline std::vector<double> bars_at(const centronics::emulator::Paper& paper, double top) {
  std::vector<double> bars;
  for (const auto& glyph : paper.glyphs) {
    if (is_bar(glyph) && std::abs(glyph.y - top) < 0.001) bars.push_back(glyph.x + glyph.width / 2);
  }
  std::ranges::sort(bars);
  return bars;
}

/// How many inches of the row at this height are underlined.
inline double underlined_at(const centronics::emulator::Paper& paper, double top) {
  double length = 0;
  for (const auto& glyph : paper.glyphs) {
    if ((glyph.underlined || glyph.character == U'_') && std::abs(glyph.y - top) < 0.001)
      length += glyph.width;
  }
  return length;
}

/// The words of each row of type, from the top.
inline std::vector<std::vector<Word>> rows_on(const centronics::emulator::Paper& paper) {
  std::vector<std::vector<Word>> rows;
  for (const Word& word : words_on(without_rules(paper))) {
    if (rows.empty() || word.top - rows.back().front().top > 0.001) rows.emplace_back();
    rows.back().push_back(word);
  }
  return rows;
}

}  // namespace support
