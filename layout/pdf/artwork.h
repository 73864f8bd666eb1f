#pragma once

#include <vector>

#include "layout/pdf/words.h"

/// Changes to a page's rendering, to make way for type.
namespace centronics::pdf {

/// The commonest shade behind a phrase.
int ground_of(const Image& artwork, const Phrase& phrase);

/// Takes each pale, even background that lies behind these phrases out of both renderings.
void drop_tints(DrawnPage& page, const std::vector<Phrase>& phrases);

/// Finds the lines that underline or strike out a phrase's words, as against rules that pass by, and marks
/// the words. The lines are taken out of the artwork and so count as part of the text.
void lift_text_lines(Image& artwork, Phrase& phrase);

/// The page with the glyphs of `lifted` taken out. What else shows within their reach is kept if it is among
/// `kept`, or is loose ink.
Image without_text(const DrawnPage& page, const std::vector<const Glyph*>& lifted,
                   const std::vector<const Glyph*>& kept);

/// Draws a word as the page has it, moved by so many points.
void paste_word(const DrawnPage& page, const Word& word, double right, double down, Image& onto);

}  // namespace centronics::pdf
