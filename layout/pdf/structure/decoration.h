#pragma once

#include <vector>

#include "layout/pdf/structure/phrases.h"

namespace centronics::pdf {

/// Takes off both renderings the shading that only decorates. Tints go, and a dark bar behind text becomes
/// two rules, with its words marked bold. What a chart or a picture says with shading stays.
void drop_decoration(DrawnPage& page, std::vector<Phrase>& phrases);

}  // namespace centronics::pdf
