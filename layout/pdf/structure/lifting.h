#pragma once

#include <vector>

#include "layout/pdf/structure/phrases.h"

/// Takes text off a page's rendering, and puts it down elsewhere.
namespace centronics::pdf {

/// The commonest shade behind a phrase.
int ground_of(const Image& artwork, const Phrase& phrase);

/// The page without its lifted phrases. Other text within their reach is kept, and so is loose ink.
Image without_text(const DrawnPage& page, const std::vector<Phrase>& phrases);

/// Draws a word as the page has it, moved by so many points, on an image of the same resolution.
void paste_word(const DrawnPage& page, const Word& word, double right, double down, Image& onto);

}  // namespace centronics::pdf
