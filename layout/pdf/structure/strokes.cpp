#include "layout/pdf/structure/strokes.h"

#include "layout/pdf/structure/disjoint_sets.h"
#include "layout/pdf/structure/patches.h"

namespace centronics::pdf {
namespace {

// In points.
/// Anything thicker has a fill's core.
constexpr double thickest = 5.5;
/// The side of the lowest cell that can hold text.
constexpr double shortest = 7;
/// Between the dots or dashes of one line.
constexpr double widest_break = 3.5;
/// Between the two lines of a double rule, and between their ends at a corner.
constexpr double double_gap = 3;
constexpr double double_overhang = 5;
/// No text fits between lines that are closer than this.
constexpr double least_row = 4.5;
constexpr double least_column = 6;

/// A straight line has a row of cells this nearly as long as itself. A curve or a slope has not.
constexpr double least_straightness = 0.85;
/// A rule is at least so many times as long as it is thick.
constexpr double least_slenderness = 5;
/// Up to two close lines are a double rule.
constexpr int most_close_lines = 2;
/// In points: no lettering is lower.
constexpr double lowest_lettering = 2;
/// Of the places along a rule that have ink, nearly all have it in one piece about the middle. In lettering
/// only the stems do.
constexpr double least_evenness = 0.6;

enum class Ink : std::uint8_t { none, thin, thick };

/// Laid out so that the lines in question run along its rows.
class InkGrid {
 public:
  InkGrid(const ShadeMap& map, bool upright)
      : width(upright ? map.height() : map.width()),
        height(upright ? map.width() : map.height()),
        cells_(static_cast<std::size_t>(width) * height) {
    for (int y = 0; y < map.height(); ++y) {
      const std::uint8_t* shades = map.darkest().line(y);
      for (int x = 0; x < map.width(); ++x) {
        if (shades[x] > faint_contrast) (upright ? at(y, x) : at(x, y)) = Ink::thick;
      }
    }
    const int most = map.cells(thickest);
    std::vector<int> depths(width);
    for (int y = 0; y <= height; ++y) {
      for (int x = 0; x < width; ++x) {
        if (y < height && at(x, y) != Ink::none) {
          ++depths[x];
        } else if (depths[x] > 0) {
          for (int row = depths[x] <= most ? y - depths[x] : y; row < y; ++row) at(x, row) = Ink::thin;
          depths[x] = 0;
        }
      }
    }
  }

  Ink& at(int x, int y) { return cells_[static_cast<std::size_t>(y) * width + x]; }

  int width;
  int height;

 private:
  std::vector<Ink> cells_;
};

/// Runs of thin ink, carried over breaks and through the lines that cross them.
std::vector<PixelRun> find_chains(const ShadeMap& map, bool upright) {
  InkGrid grid(map, upright);
  const int crossing = map.cells(thickest);
  const int gap = map.cells(widest_break);
  std::vector<PixelRun> chains;
  for (PixelRun run :
       find_runs(grid.width, grid.height, gap, [&](int x, int y) { return grid.at(x, y) == Ink::thin; })) {
    const auto thick = [&](int x) { return x >= 0 && x < grid.width && grid.at(x, run.y) == Ink::thick; };
    int before = 0;
    int after = 0;
    while (before <= crossing && thick(run.left - before - 1)) ++before;
    while (after <= crossing && thick(run.right + after)) ++after;
    if (before <= crossing) run.left -= before;
    if (after <= crossing) run.right += after;
    if (!chains.empty() && chains.back().y == run.y && run.left <= chains.back().right) {
      chains.back().right = run.right;
    } else {
      chains.push_back(run);
    }
  }
  std::erase_if(chains,
                [least = map.cells(shortest)](const PixelRun& run) { return run.right - run.left < least; });
  return chains;
}

/// Small lettering that is drawn, and not written, is as thin and as straight as a dotted rule.
bool is_lettering(const ShadeMap& map, const Rect& box, bool upright) {
  if (box.height() <= map.cells(lowest_lettering)) return false;
  const auto shade = [&](int x, int y) { return upright ? map.darkest(y, x) : map.darkest(x, y); };
  const int left = static_cast<int>(box.left);
  const int top = static_cast<int>(box.top);
  int darkest = 0;
  for (int y = top; y < box.bottom; ++y) {
    for (int x = left; x < box.right; ++x) darkest = std::max(darkest, shade(x, y));
  }
  int inked = 0;
  // Each is the sum of a piece's first and last row.
  std::vector<int> middles;
  for (int x = left; x < box.right; ++x) {
    std::vector<int> rows;
    for (int y = top; y < box.bottom; ++y) {
      if (shade(x, y) * 2 > darkest) rows.push_back(y);
    }
    if (rows.empty()) continue;
    ++inked;
    if (rows.back() - rows.front() < std::ssize(rows)) middles.push_back(rows.front() + rows.back());
  }
  std::ranges::sort(middles);
  const auto even = std::ranges::count_if(
      middles, [&](int middle) { return std::abs(middle - middles[middles.size() / 2]) <= 2; });
  return static_cast<double>(even) < least_evenness * inked;
}

/// Joins the lines of double rules, and leaves out those of closer patterns.
std::vector<Rect> join_close_lines(const std::vector<Rect>& lines, double least_apart) {
  DisjointSets patterns(lines.size());
  DisjointSets doubles(lines.size());
  for (std::size_t a = 0; a < lines.size(); ++a) {
    for (std::size_t b = a + 1; b < lines.size() && lines[b].top - lines[a].bottom < least_apart; ++b) {
      const double shared = lines[a].shared_across(lines[b]);
      if (shared < std::max(lines[a].width(), lines[b].width()) - 2 * double_overhang || shared <= 0)
        continue;
      patterns.join(a, b);
      if (lines[b].top - lines[a].bottom <= double_gap) doubles.join(a, b);
    }
  }
  std::vector<int> counts(lines.size());
  std::vector<Rect> joined = lines;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    ++counts[patterns.find(at)];
    joined[doubles.find(at)] = joined[doubles.find(at)].joined(lines[at]);
  }
  std::vector<Rect> strokes;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    if (doubles.find(at) == at && counts[patterns.find(at)] <= most_close_lines)
      strokes.push_back(joined[at]);
  }
  return strokes;
}

}  // namespace

std::vector<Rect> find_strokes(const ShadeMap& map, bool upright) {
  const auto turned = [&](const Rect& rect) { return upright ? rect.transposed() : rect; };
  std::vector<Rect> lines;
  for (const Patch& patch : find_patches(find_chains(map, upright), 0)) {
    int longest = 0;
    for (const PixelRun& run : patch.runs) longest = std::max(longest, run.right - run.left);
    if (patch.box.height() <= map.cells(thickest) && longest >= least_straightness * patch.box.width() &&
        longest >= least_slenderness * patch.box.height() && !is_lettering(map, patch.box, upright))
      lines.push_back(turned(map.in_points(turned(patch.box))));
  }
  lines = join_close_lines(lines, upright ? least_column : least_row);
  std::ranges::transform(lines, lines.begin(), turned);
  return lines;
}

}  // namespace centronics::pdf
