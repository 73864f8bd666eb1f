#pragma once

#include "layout/pdf/setting/columns.h"

namespace centronics::pdf {

/// Chooses pitches and line breaks until each row fits across the form, and gives the layout its styles,
/// lines and rows. It tries a narrower pitch first, then narrower spaces, then new line breaks in running
/// text, then the margins, and last new line breaks in cells. `ink` is what prints as dots.
///
/// The result says where each of `columns` goes, or which links cannot be met.
Placing fit_across(const Content& content, const Limits& limits, const ShadeMap& ink, Layout& layout,
                   Columns& columns);

}  // namespace centronics::pdf
