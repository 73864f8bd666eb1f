#pragma once

#include "layout/pdf/setting/layout.h"

namespace centronics::pdf {

/// Makes a layout's lines and rows, and gives each line, rule and picture its place across the form. `ink` is
/// what prints as dots. If there are misfits, the places are not set.
Misfits place_across(const Content& content, const Limits& limits, const ShadeMap& ink, Layout& layout);

}  // namespace centronics::pdf
