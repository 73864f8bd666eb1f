#pragma once

#include "layout/pdf/structure/phrases.h"

namespace centronics::pdf {

/// Finds the lines that underline or strike out a phrase's words, as against rules that pass by, and marks
/// the words. The lines are taken out of the artwork and so count as part of the text.
void lift_text_lines(Image& artwork, Phrase& phrase);

/// For a printer with neither dots nor a second pass, on which only marks can say that a word is struck out.
inline std::u32string marked_as_struck_out(const std::u32string& text) { return U"[-" + text + U"-]"; }

/// Makes box-drawing characters part of the artwork, where they are found as rules like any others.
void ground_box_drawing(DrawnPage& page);

}  // namespace centronics::pdf
