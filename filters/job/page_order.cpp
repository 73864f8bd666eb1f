#include "filters/job/page_order.h"

#include <algorithm>
#include <numeric>

#include "filters/job/job.h"

namespace centronics {
namespace {

/// Numbers from `count` on are blanks.
std::vector<int> folded_order(int count, int signature) {
  constexpr int pages_a_leaf = 4;
  const int wanted = signature > 0 ? signature : count;
  const int gathering = (wanted + pages_a_leaf - 1) / pages_a_leaf * pages_a_leaf;
  std::vector<int> order;
  for (int start = 0; start < count; start += gathering) {
    for (int first = start, last = start + gathering - 1; first < last; first += 2, last -= 2)
      order.insert(order.end(), {last, first, first + 1, last - 1});
  }
  return order;
}

}  // namespace

std::vector<OrderedPage> order_pages(int count, const JobOptions& options) {
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  if (options.arrangement.booklet) order = folded_order(count, options.arrangement.signature);
  const int per_sheet = options.arrangement.number_up.count;
  const int sheets = (static_cast<int>(order.size()) + per_sheet - 1) / per_sheet;
  std::vector<OrderedPage> pages;
  for (int step = 0; step < sheets; ++step) {
    const int sheet = options.selection.reverse ? sheets - 1 - step : step;
    if (!options.selection.includes(sheet + 1)) continue;
    for (int index = 0; index < per_sheet && sheet * per_sheet + index < std::ssize(order); ++index) {
      const int number = order[sheet * per_sheet + index];
      pages.push_back({number < count ? std::optional(number) : std::nullopt, index});
    }
  }
  if (pages.empty()) refuse_selection(sheets);
  return pages;
}

}  // namespace centronics
