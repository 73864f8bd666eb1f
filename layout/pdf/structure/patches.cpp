#include "layout/pdf/structure/patches.h"

#include <utility>

#include "layout/pdf/structure/disjoint_sets.h"

namespace centronics::pdf {

std::vector<Patch> find_patches(const std::vector<PixelRun>& runs, int reach) {
  DisjointSets sets(runs.size());
  const auto end_of = [](const PixelRun& run) { return std::pair(run.y, run.right); };
  for (std::size_t at = 0; at < runs.size(); ++at) {
    const PixelRun& run = runs[at];
    for (int y = run.y - 1 - reach; y < run.y; ++y) {
      for (auto above = std::ranges::lower_bound(runs, std::pair(y, run.left - reach), {}, end_of);
           above->y == y && above->left <= run.right + reach; ++above)
        sets.join(at, above - runs.begin());
    }
  }
  std::vector<Patch> patches;
  std::vector<std::size_t> numbers(runs.size());
  for (std::size_t at = 0; at < runs.size(); ++at) {
    const PixelRun& run = runs[at];
    const Rect box = Rect{0, 0, static_cast<double>(run.right - run.left), 1}.moved(run.left, run.y);
    if (sets.find(at) == at) {
      numbers[at] = patches.size();
      patches.push_back({.box = box});
    }
    Patch& patch = patches[numbers[sets.find(at)]];
    patch.runs.push_back(run);
    patch.box = patch.box.joined(box);
    patch.area += run.right - run.left;
  }
  return patches;
}

}  // namespace centronics::pdf
