#pragma once

#include <string>
#include <vector>

#include "layout/pdf/setting/layout.h"

namespace support {

/// A page of 400 by 300 points that is drawn in memory. Its letters are half an em wide, and have no ink.
struct Sketch {
  centronics::pdf::DrawnPage page;
  /// From the top down.
  std::vector<centronics::pdf::Phrase> phrases;

  Sketch();

  void fill(const centronics::pdf::Rect& rect, int shade = 255);
  /// A line half a point thick round a box, whose corners may be round.
  void frame(const centronics::pdf::Rect& rect, double radius = 0);
  void write(double left, double baseline, const std::string& words, double size = 10);
  void write_up_to(double right, double baseline, const std::string& words, double size = 10);

  [[nodiscard]] int shade_at(double x, double y) const;
  /// Its rules, and its blocks with their anchors and families. It points into `phrases`.
  centronics::pdf::Content read();
};

std::string text_of(const centronics::pdf::Word& word);

/// The block that starts with this word. There must be one.
const centronics::pdf::Block& block_of(const centronics::pdf::Content& content, const std::string& word);

}  // namespace support
