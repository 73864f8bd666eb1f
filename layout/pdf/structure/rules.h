#pragma once

#include <vector>

#include "layout/pdf/structure/phrases.h"

namespace centronics::pdf {

struct Rule {
  bool upright = false;
  /// Its middle line, which has no thickness. Where it ends on another rule, it ends on that one's line.
  Rect line;
  /// What it covers on the page: itself, and any round corners.
  std::vector<Rect> ink;
  /// Rules that hang together, as a frame or a table, have the same number, which is under their count.
  std::size_t frame = 0;
};

/// The lines that frame and part a page's text. A chart's axes and the strokes of a picture are not among
/// them.
std::vector<Rule> find_rules(const Image& artwork, const std::vector<Phrase>& phrases);

/// Takes rules off a rendering of the page that `artwork` is from, but for text that lies on them.
void erase_rules(const std::vector<Rule>& rules, const Image& artwork, Image& image);

}  // namespace centronics::pdf
