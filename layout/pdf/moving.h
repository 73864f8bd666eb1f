#pragma once

#include "layout/pdf/drawn_page.h"

/// Each scales about the corner, and then moves by so many points.
namespace centronics::pdf {

inline void move_glyph(Glyph& glyph, double scale, double right, double down) {
  glyph.left = glyph.left * scale + right;
  glyph.right = glyph.right * scale + right;
  glyph.baseline = glyph.baseline * scale + down;
  glyph.size *= scale;
}

inline void move_page(DrawnPage& page, double scale, double right, double down) {
  for (Image* image : {&page.whole, &page.artwork}) {
    image->pixels_per_point /= scale;
    image->left = image->left * scale + right;
    image->top = image->top * scale + down;
  }
  for (Glyph& glyph : page.glyphs) move_glyph(glyph, scale, right, down);
}

}  // namespace centronics::pdf
