#pragma once

#include "layout/pdf/setting/layout.h"

namespace centronics::pdf {

/// Shares the layout's lines and the content's rules out among rows, from the top down. What was on one
/// baseline stays in one row, a paragraph takes rows that follow one another, and a level rule just below
/// text becomes its underline.
void assign_rows(const Content& content, const Limits& limits, Layout& layout);

}  // namespace centronics::pdf
