#include "layout/pdf/structure/pictures.h"

#include "layout/pdf/structure/patches.h"

namespace centronics::pdf {
namespace {

/// In points, a word space: marks no further apart belong together.
constexpr double usual_reach = 3;
/// A page with more is a scatter of marks, which are then joined over longer distances.
constexpr std::size_t most_pictures = 600;

/// In points: the side of a tick box, and by how much two of one list differ.
constexpr double least_box = 5;
constexpr double largest_box = 16;
constexpr double same_size = 1.5;

/// Parts a column of tick boxes, so that each can stay with its own line.
std::vector<Picture> part_boxes(const Picture& picture, const Image& image) {
  const Rect& all = picture.bounds;
  if (all.width() < least_box || all.width() > largest_box) return {picture};
  std::vector<Picture> boxes;
  bool inside = false;
  for (int y = image.row(all.top); y < image.row(all.bottom); ++y) {
    const bool inked =
        std::any_of(image.line(y) + image.column(all.left), image.line(y) + image.column(all.right),
                    [](std::uint8_t shade) { return shade > 0; });
    if (inked && !inside) boxes.push_back({{all.left, image.y_of(y), all.right, 0}, picture.pale});
    if (inked) boxes.back().bounds.bottom = image.y_of(y + 1);
    inside = inked;
  }
  const auto is_square = [&](const Picture& box) {
    return std::abs(box.bounds.height() - all.width()) <= 2 * same_size &&
           std::abs(box.bounds.height() - boxes.front().bounds.height()) <= same_size;
  };
  return boxes.size() > 1 && std::ranges::all_of(boxes, is_square) ? boxes : std::vector{picture};
}

void merge_overlaps(std::vector<Picture>& pictures) {
  for (std::size_t before = 0; before != pictures.size();) {
    before = pictures.size();
    std::vector<Picture> merged;
    for (const Picture& picture : pictures) {
      const auto met = std::ranges::find_if(
          merged, [&](const Picture& other) { return other.bounds.meets(picture.bounds); });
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
    const auto runs =
        find_runs(map.width(), map.height(), reach, [&](int x, int y) { return map.darkest(x, y) > 0; });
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
    std::vector<Picture> parted;
    for (const Picture& picture : pictures)
      std::ranges::copy(part_boxes(picture, image), std::back_inserter(parted));
    std::ranges::stable_sort(parted, {}, [](const Picture& picture) { return picture.bounds.top; });
    return parted;
  }
}

}  // namespace centronics::pdf
