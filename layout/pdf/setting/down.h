#pragma once

#include "layout/pdf/setting/layout.h"

namespace centronics::pdf {

/// Gives each row and picture its height, as near its own as even spacing and the others allow. It needs
/// their places across. With `endless`, what one form cannot hold runs on below it. `ink` is what prints as
/// dots. If there are misfits, the page is too long with them, and the heights are not set.
Misfits place_down(const Content& content, const Limits& limits, const ShadeMap& ink, bool endless,
                   Layout& layout);

}  // namespace centronics::pdf
