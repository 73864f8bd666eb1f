#pragma once

#include <vector>

#include "encoder/page.h"
#include "encoder/settings.h"
#include "encoder/units.h"

namespace centronics {

/// Feeds at 6 and 8 lines an inch add up to multiples of this.
constexpr Steps feed_unit{5};

/// The dot row of an ANSI printer that lies this far down: 72 rows are 120 steps.
constexpr int dot_row(Steps y) { return y.count * 3 / 5; }

/// The line feeds, at 6 or 8 lines an inch, that take an ANSI printer through a page and to the end of its
/// form. They add up to `length`, or to the next length that some mix of them gives. 8 lpi is used where the
/// text or the length needs it, and where a short feed over blank paper saves passes of the head.
std::vector<Steps> plan_feeds(const Page& page, Steps length, const PrintSettings& settings);

}  // namespace centronics
