#include "layout/pdf/structure/fills.h"

#include <utility>

#include "layout/pdf/structure/patches.h"
#include "layout/pdf/structure/shade_map.h"

namespace centronics::pdf {
namespace {

/// In points. A fill's core is what lies this far inside it, so that no rule has one.
constexpr double rim = 2;
/// In points: from a core to just past the fill's edge and any rule round it.
constexpr double outside = 6;
/// In steps of darkness: how much a gradient changes over a rim. Less than parts any two shades of a chart.
constexpr int smooth = 6;
/// A heading bar may go from dark to black within its height.
constexpr int smooth_when_dark = 16;
/// A box with round ends fills this much of its bounds, and a disc less.
constexpr double least_boxy_area = 0.85;
/// A box with holes still lines this much of each side.
constexpr double least_boxy_side = 0.6;
/// A gradient that is less square than this may be a photograph's sky.
constexpr double least_gradient_area = 0.95;
/// One side of a panel may touch a photograph. An area with more detail round it lies in one.
constexpr double most_busy_edge = 0.4;
/// A page with more is a mosaic or a map, in which none is decoration.
constexpr std::size_t most_fills = 3000;

bool is_core(const ShadeMap& map, int reach, int x, int y) {
  const int shade = map.palest(x, y);
  if (shade == 0) return false;
  const int change = shade > darkest_tint ? smooth_when_dark : smooth;
  const auto alike = [&](int across, int down) {
    const int palest = map.palest(x + across, y + down);
    return palest > 0 && palest >= shade - change && map.darkest(x + across, y + down) <= shade + change;
  };
  for (int step = 0; step <= reach; ++step) {
    if (!alike(step, 0) || !alike(-step, 0) || !alike(0, step) || !alike(0, -step)) return false;
  }
  return true;
}

bool lines_its_sides(const Patch& patch) {
  const Rect& box = patch.box;
  Rect lined;
  for (const PixelRun& run : patch.runs) {
    if (run.y == box.top) lined.top += run.right - run.left;
    if (run.y + 1 == box.bottom) lined.bottom += run.right - run.left;
    if (run.left == box.left) ++lined.left;
    if (run.right == box.right) ++lined.right;
  }
  return std::min(lined.top, lined.bottom) >= least_boxy_side * box.width() &&
         std::min(lined.left, lined.right) >= least_boxy_side * box.height();
}

/// The share of the cells round its bounds that have detail, or nearly its shade.
double busy_edge(const ShadeMap& map, const Patch& patch, const Fill& fill) {
  const Rect ring = patch.box.grown(map.cells(outside));
  int busy = 0;
  const auto look = [&](double column, double row) {
    const int palest = map.palest(static_cast<int>(column), static_cast<int>(row));
    const int darkest = map.darkest(static_cast<int>(column), static_cast<int>(row));
    const bool own = palest >= fill.palest && darkest <= fill.darkest;
    const bool near = darkest > 0 && std::abs(darkest - fill.darkest) <= smooth / 2;
    busy += !own && (near || (palest != darkest && palest > 0)) ? 1 : 0;
  };
  for (int x = 0; x < patch.box.width(); ++x) {
    look(patch.box.left + x, ring.top);
    look(patch.box.left + x, ring.bottom - 1);
  }
  for (int y = 0; y < patch.box.height(); ++y) {
    look(ring.left, patch.box.top + y);
    look(ring.right - 1, patch.box.top + y);
  }
  return busy / (2 * (patch.box.width() + patch.box.height()));
}

int count_words(const Fill& fill, const Image& artwork, const std::vector<Phrase>& phrases) {
  int count = 0;
  for (auto phrase = std::ranges::lower_bound(phrases, fill.bounds.top, {}, &Phrase::baseline);
       phrase != phrases.end() && phrase->baseline <= fill.bounds.bottom + rim; ++phrase) {
    const double y = phrase->box().middle();
    for (const Word& word : phrase->words) {
      const double x = (word.left() + word.right()) / 2;
      if (!fill.bounds.holds({x, y, x, y}) || artwork.column(x) == artwork.width ||
          artwork.row(y) == artwork.height)
        continue;
      const int shade = artwork.line(artwork.row(y))[artwork.column(x)];
      count += shade >= fill.palest && shade <= fill.darkest ? 1 : 0;
    }
  }
  return count;
}

}  // namespace

std::vector<Fill> find_fills(const Image& artwork, const std::vector<Phrase>& phrases) {
  const ShadeMap map(artwork, 1);
  const int reach = std::max(1, map.cells(rim));
  const auto cores =
      find_runs(map.width(), map.height(), 0, [&](int x, int y) { return is_core(map, reach, x, y); });
  std::vector<Fill> fills;
  for (const Patch& patch : find_patches(cores, 0)) {
    const Rect start = map.in_points(Rect{0, 0, 1, 1}.moved(patch.runs.front().left, patch.runs.front().y));
    // The edge lies somewhere in the next cell.
    Fill fill{.bounds = map.in_points(patch.box.grown(reach + 0.5)),
              .x = start.centre(),
              .y = start.middle(),
              .palest = 255};
    for (const PixelRun& run : patch.runs) {
      for (int x = run.left; x < run.right; ++x) {
        fill.palest = std::min(fill.palest, map.palest(x, run.y));
        fill.darkest = std::max(fill.darkest, map.darkest(x, run.y));
      }
    }
    const double filled = patch.area / patch.box.area();
    const bool gradient = fill.darkest - fill.palest > smooth;
    if ((gradient && filled < least_gradient_area) || busy_edge(map, patch, fill) > most_busy_edge) continue;
    fill.boxy = filled >= least_boxy_area || lines_its_sides(patch);
    fill.words = count_words(fill, artwork, phrases);
    fills.push_back(fill);
    if (fills.size() > most_fills) return {};
  }
  return fills;
}

}  // namespace centronics::pdf
