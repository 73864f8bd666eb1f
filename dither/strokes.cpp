#include "dither/strokes.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <numbers>
#include <span>

namespace centronics {
namespace {

using Runs = std::span<InkRun>;

/// In cells: pixels larger than this were already fitted to a grid when they were rendered.
constexpr double coarse_pixel = 0.9;
/// As a share of the fit. Small letters gain more from an extra row or column than they lose by it.
constexpr double liking_for_growth = 0.08;

/// Where a row or a column of dots crosses a stroke, in cells along it.
struct Crossing {
  double from = 0;
  double to = 0;
};

/// std::floor is a slow call on processors older than we may assume.
int round_down(double value) {
  const int whole = static_cast<int>(value);
  return value < whole ? whole - 1 : whole;
}

/// The first cell whose centre lies at or after this place.
int first_centre(double place) { return -round_down(0.5 - place); }

/// Finds the shift, within half a cell, and for letters the slight stretch, that bring the most stroke edges
/// onto the edges of cells.
class Alignment {
 public:
  void add(const Crossing& crossing) {
    // A thin stroke prints one dot wide, so it is best centred on a cell.
    const double spare = std::max(0.0, 1 - (crossing.to - crossing.from)) / 2;
    edges_.push_back(crossing.from - spare);
    edges_.push_back(crossing.to + spare);
  }

  [[nodiscard]] Axis apply(const Axis& axis) const {
    if (edges_.empty()) return axis;
    // In cells. With the shift, this much growth can bring both outer edges onto the grid. Smaller marks grow
    // in proportion, and larger ones are legible as they are.
    constexpr double most_growth = 0.6;
    constexpr double smallest_letter = 6;
    constexpr double largest_letter = 20;
    // As a share of the fit, so that a letter keeps its size unless stretching clearly helps.
    constexpr double cost_of_stretching = 0.1;
    const auto [first, last] = std::ranges::minmax(edges_);
    const double middle = (first + last) / 2;
    Axis best = axis;
    double best_fit = 0;
    for (const double share : {0.0, 0.5, -0.5, 1.0, -1.0}) {
      const double stretch = 1 + share * most_growth / std::max(last - first, smallest_letter);
      std::complex<double> sum;
      for (const double edge : edges_) sum += phase(middle + (edge - middle) * stretch);
      const double fit =
          std::sqrt(std::norm(sum)) * (1 - cost_of_stretching * std::abs(share) + liking_for_growth * share);
      if (fit > best_fit) {
        best = {middle + (axis.origin - middle) * stretch - std::arg(sum) / turn, axis.step * stretch};
        best_fit = fit;
      }
      if (last - first > largest_letter) break;
    }
    return best;
  }

 private:
  static constexpr double turn = 2 * std::numbers::pi;
  static constexpr int phases = 64;

  static std::complex<double> phase(double place) {
    static const auto table = [] {
      std::array<std::complex<double>, phases> values;
      for (int n = 0; n < phases; ++n) values[n] = std::polar(1.0, turn * n / phases);
      return values;
    }();
    return table[round_down(place * phases + 0.5) & (phases - 1)];
  }

  std::vector<double> edges_;
};

/// Calls `found(column, crossing)` wherever a column of dots crosses the runs, which are in order of rows.
template <typename Found>
void cross_columns(Runs runs, const Axis& across, const Axis& down, Found found) {
  const int first = first_centre(across.cell_at(std::ranges::min(runs, {}, &InkRun::left).left));
  const int last = first_centre(across.cell_at(std::ranges::max(runs, {}, &InkRun::right).right));
  struct Open {
    int top = 0;
    int bottom = 0;
  };
  std::vector<Open> open(last - first);
  const auto close = [&](int x) {
    const Open& stroke = open[x - first];
    if (stroke.bottom > stroke.top) found(x, Crossing{down.cell_at(stroke.top), down.cell_at(stroke.bottom)});
  };
  for (const InkRun& run : runs) {
    for (int x = first_centre(across.cell_at(run.left)), end = first_centre(across.cell_at(run.right));
         x < end; ++x) {
      if (open[x - first].bottom != run.y) {
        close(x);
        open[x - first].top = run.y;
      }
      open[x - first].bottom = run.y + 1;
    }
  }
  for (int x = first; x < last; ++x) close(x);
}

/// Calls `each(part)` for every part of `runs` that a blank gap parts from the next. `begin` must be
/// ascending.
template <typename Begin, typename End, typename Each>
void split_at_gaps(Runs runs, Begin begin, End end, Each each) {
  for (std::size_t first = 0; first < runs.size();) {
    std::size_t last = first + 1;
    for (int reach = end(runs[first]); last < runs.size() && begin(runs[last]) <= reach; ++last) {
      reach = std::max<int>(reach, end(runs[last]));
    }
    each(runs.subspan(first, last - first));
    first = last;
  }
}

class Rasteriser {
 public:
  Rasteriser(const Axis& across, const Axis& down, Plane& dots) : across_(across), down_(down), dots_(dots) {}

  void draw(Runs runs) {
    if (across_.step > coarse_pixel && down_.step > coarse_pixel) {
      draw_letter(runs, across_, down_);
    } else {
      draw_lines(runs, 2);
    }
  }

 private:
  /// Cuts a block into lines and the lines into letters. A tall line is columns side by side, each a block.
  void draw_lines(Runs block, int depth) {
    // In rows of dots: a third of an inch at 72 to the inch, more than a line of body text.
    constexpr double tallest_line = 24;
    const auto top = [](const InkRun& run) { return run.y; };
    const auto bottom = [](const InkRun& run) { return run.y + 1; };
    const auto left = [](const InkRun& run) { return run.left; };
    const auto right = [](const InkRun& run) { return run.right; };
    split_at_gaps(block, top, bottom, [&](Runs line) {
      const bool columns = depth > 0 && (line.back().y - line.front().y) * down_.step > tallest_line;
      Alignment rows;
      cross_columns(line, across_, down_, [&](int, const Crossing& crossing) { rows.add(crossing); });
      const Axis down = rows.apply(down_);
      std::ranges::sort(line, {}, left);
      split_at_gaps(line, left, right, [&](Runs part) {
        std::ranges::sort(part, {}, top);
        if (columns) {
          draw_lines(part, depth - 1);
          return;
        }
        Alignment stems;
        for (const InkRun& run : part) stems.add({across_.cell_at(run.left), across_.cell_at(run.right)});
        draw_letter(part, stems.apply(across_), down);
      });
    });
  }

  void draw_letter(Runs runs, const Axis& across, const Axis& down) {
    bool drawn = false;
    for (const InkRun& run : runs) {
      for (int y = first_centre(down.cell_at(run.y)), end = first_centre(down.cell_at(run.y + 1)); y < end;
           ++y) {
        fill({across.cell_at(run.left), across.cell_at(run.right)}, [&](int x) { set(x, y); });
        drawn = true;
      }
    }
    if (drawn && down.step > coarse_pixel && across.step > coarse_pixel) return;
    cross_columns(runs, across, down, [&](int x, const Crossing& crossing) {
      fill(crossing, [&](int y) { set(x, y); });
      drawn = true;
    });
    // A full stop can lie between all the lines of the grid.
    const InkRun& middle = runs[runs.size() / 2];
    if (!drawn) set(static_cast<int>(across.cell_at(middle.left)), static_cast<int>(down.cell_at(middle.y)));
  }

  template <typename Set>
  static void fill(const Crossing& crossing, Set set_cell) {
    const int first = first_centre(crossing.from);
    const int last = first_centre(crossing.to);
    if (first >= last) set_cell(round_down((crossing.from + crossing.to) / 2));
    for (int cell = first; cell < last; ++cell) set_cell(cell);
  }

  /// Alignment must not push a line on the page's very edge off it.
  void set(int x, int y) {
    if (x < -1 || y < -1 || x > dots_.width || y > dots_.height) return;
    dots_.row(std::clamp(y, 0, dots_.height - 1))[std::clamp(x, 0, dots_.width - 1)] = 1;
  }

  Axis across_;
  Axis down_;
  Plane& dots_;
};

}  // namespace

void draw_strokes(std::vector<InkRun> ink, const Axis& across, const Axis& down, Plane& dots) {
  if (!ink.empty()) Rasteriser(across, down, dots).draw(ink);
}

}  // namespace centronics
