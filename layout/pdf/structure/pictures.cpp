#include "layout/pdf/structure/pictures.h"

#include "layout/pdf/structure/patches.h"

namespace centronics::pdf {
namespace {

/// In points, a word space: marks no further apart belong together.
constexpr double usual_reach = 3;
/// A page with more is a scatter of marks, which are then joined over longer distances.
constexpr std::size_t most_pictures = 600;

void merge_overlaps(std::vector<Picture>& pictures) {
  for (std::size_t before = 0; before != pictures.size();) {
    before = pictures.size();
    std::vector<Picture> merged;
    for (const Picture& picture : pictures) {
      const auto met = std::ranges::find_if(merged, [&](const Picture& other) { return other.bounds.meets(picture.bounds); });
      if (met == merged.end()) {
        merged.push_back(picture);
      } else {
        *met = {met->bounds.joined(picture.bounds), met->pale && picture.pale};
      }
    }
    pictures = std::move(merged);
  }
}

}  // namespace

std::vector<Picture> find_pictures(const Image& image) {
  const ShadeMap map(image, 1);
  for (int reach = std::max(1, map.cells(usual_reach));; reach *= 2) {
    const auto runs = find_runs(map.width(), map.height(), reach, [&](int x, int y) { return map.darkest(x, y) > 0; });
    std::vector<Picture> pictures;
    for (const Patch& patch : find_patches(runs, reach)) {
      int darkest = 0;
      for (const PixelRun& run : patch.runs) {
        for (int x = run.left; x < run.right; ++x) darkest = std::max(darkest, map.darkest(x, run.y));
      }
      if (darkest > faint_contrast) pictures.push_back({map.in_points(patch.box), darkest <= darkest_tint});
    }
    if (pictures.size() > most_pictures) continue;
    merge_overlaps(pictures);
    return pictures;
  }
}

}  // namespace centronics::pdf
