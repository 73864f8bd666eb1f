#pragma once

#include <optional>
#include <vector>

#include "filters/options/job_options.h"

namespace centronics {

struct OrderedPage {
  /// Counted from 0; nothing for a blank that fills out a booklet.
  std::optional<int> number;
  int index_on_sheet = 0;
};

/// One copy of a document of so many pages, as it is printed. As in CUPS, page ranges count sheets. Throws
/// JobError if they select none.
std::vector<OrderedPage> order_pages(int count, const JobOptions& options);

}  // namespace centronics
