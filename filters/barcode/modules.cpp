#include "filters/barcode/modules.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "filters/barcode/lattice.h"

namespace centronics::barcode {
namespace {

/// A row belongs to a bar code while no more than this share of it differs from the row that was read.
constexpr double most_difference = 0.08;

/// A plane as it lies, or with its rows and columns changed over.
struct View {
  const Plane& plane;
  bool transposed = false;

  [[nodiscard]] int width() const { return transposed ? plane.height : plane.width; }
  [[nodiscard]] int height() const { return transposed ? plane.width : plane.height; }
  [[nodiscard]] Shade at(int x, int y) const {
    if (x < 0 || y < 0 || x >= width() || y >= height()) return 0;
    return transposed ? plane.row(x)[y] : plane.row(y)[x];
  }
  [[nodiscard]] bool is_ink(int x, int y) const { return at(x, y) > ink_threshold; }
  /// In the mean of an area's rows, counted from its left.
  [[nodiscard]] std::vector<Bar> bars_in(const Area& area) const {
    std::vector<Shade> line(area.width());
    for (int x = area.left; x < area.right; ++x) {
      int sum = 0;
      for (int y = area.top; y < area.bottom; ++y) sum += at(x, y);
      line[x - area.left] = static_cast<Shade>(sum / area.height());
    }
    return find_bars(line);
  }
};

/// The library may leave guard bars out, which are no further off than the widest space within the code.
std::optional<Area> find_ends(const View& view, const Area& scanned) {
  const int y = (scanned.top + scanned.bottom) / 2;
  const std::vector<Bar> bars = view.bars_in({0, y, view.width(), y + 1});
  auto first = std::ranges::find_if(bars, [&](const Bar& bar) { return bar.to > scanned.left + 1; });
  auto end = std::ranges::find_if(bars, [&](const Bar& bar) { return bar.from > scanned.right - 1; });
  if (end - first < 2) return std::nullopt;
  double widest = 0;
  for (auto bar = first + 1; bar != end; ++bar) widest = std::max(widest, bar->from - (bar - 1)->to);
  while (first != bars.begin() && first->from - (first - 1)->to <= widest) --first;
  while (end != bars.end() && end->from - (end - 1)->to <= widest) ++end;
  return Area{static_cast<int>(std::floor(first->from)), y, static_cast<int>(std::ceil((end - 1)->to)),
              y + 1};
}

Area with_whole_height(const View& view, Area row) {
  const int read = row.top;
  const auto is_alike = [&](int y) {
    int different = 0;
    for (int x = row.left; x < row.right; ++x)
      different += std::abs(view.at(x, y) - view.at(x, read)) > ink_threshold ? 1 : 0;
    return different <= most_difference * row.width();
  };
  while (row.top > 0 && is_alike(row.top - 1)) --row.top;
  while (row.bottom < view.height() && is_alike(row.bottom)) ++row.bottom;
  return row;
}

/// An EAN's guard bars go on down between its digits.
void add_longer_bars(const View& view, const Area& body, const std::vector<Bar>& bars,
                     std::vector<Area>& ink) {
  for (const Bar& bar : bars) {
    Area area{body.left + static_cast<int>(std::floor(bar.from)), body.top,
              body.left + static_cast<int>(std::ceil(bar.to)), body.bottom};
    const auto goes_on = [&](int y) {
      return view.is_ink((area.left + area.right) / 2, y) && !view.is_ink(area.left - 1, y) &&
             !view.is_ink(area.right, y);
    };
    while (goes_on(area.top - 1)) --area.top;
    while (goes_on(area.bottom)) ++area.bottom;
    if (area.height() > body.height()) ink.push_back(area);
  }
}

/// Each bar and each space in modules, from the first bar. Bars are judged apart from spaces, for their gain.
std::vector<int> narrow_and_wide(const std::vector<Bar>& bars, int wide_modules) {
  std::vector<double> widths;
  for (std::size_t at = 0; at < bars.size(); ++at) {
    if (at > 0) widths.push_back(bars[at].from - bars[at - 1].to);
    widths.push_back(bars[at].to - bars[at].from);
  }
  std::vector<int> modules(widths.size());
  for (const std::size_t first : {0, 1}) {
    std::vector<double> kind;
    for (std::size_t at = first; at < widths.size(); at += 2) kind.push_back(widths[at]);
    const auto [least, most] = std::ranges::minmax(kind);
    for (std::size_t at = first; at < widths.size(); at += 2)
      modules[at] = widths[at] > (least + most) / 2 ? wide_modules : 1;
  }
  return modules;
}

std::vector<int> whole_modules(const std::vector<Bar>& bars) {
  const std::optional<Lattice> lattice = fit_lattice({bars});
  std::vector<int> modules;
  for (std::size_t at = 0; lattice && at < bars.size(); ++at) {
    if (at > 0) modules.push_back(std::max(1, lattice->first(bars[at]) - lattice->end(bars[at - 1])));
    modules.push_back(std::max(1, lattice->end(bars[at]) - lattice->first(bars[at])));
  }
  return modules;
}

std::optional<Modules> measure_bars(const Plane& shades, const Symbol& symbol, int wide_modules) {
  const View view{shades, symbol.is_turned};
  const std::optional<Area> row = find_ends(view, symbol.is_turned ? symbol.area.transposed() : symbol.area);
  if (!row) return std::nullopt;
  const Area body = with_whole_height(view, *row);
  const std::vector<Bar> bars = view.bars_in(body);
  if (bars.size() < 2) return std::nullopt;
  std::vector<std::uint8_t> cells;
  const std::vector<int> runs =
      symbol.shape == Shape::two_widths ? narrow_and_wide(bars, wide_modules) : whole_modules(bars);
  for (std::size_t at = 0; at < runs.size(); ++at) cells.insert(cells.end(), runs[at], at % 2 == 0 ? 1 : 0);
  const int count = static_cast<int>(cells.size());
  if (count == 0) return std::nullopt;
  Modules modules{{count, 1, cells}, 1.0 * body.width() / count, 1.0 * body.height(), {body}};
  add_longer_bars(view, body, bars, modules.ink);
  if (!symbol.is_turned) return modules;
  for (Area& area : modules.ink) area = area.transposed();
  return Modules{{1, count, cells}, modules.height, modules.width, modules.ink};
}

/// The library's corners may be a module out either way.
Area fit_to_ink(const View& view, Area area) {
  const auto has_ink = [&](const Area& strip) {
    for (int y = strip.top; y < strip.bottom; ++y) {
      for (int x = strip.left; x < strip.right; ++x) {
        if (view.is_ink(x, y)) return true;
      }
    }
    return false;
  };
  const Area most = area.grown(area.width() / 8, area.height() / 8);
  while (area.width() > 1 && !has_ink({area.left, area.top, area.left + 1, area.bottom})) ++area.left;
  while (area.width() > 1 && !has_ink({area.right - 1, area.top, area.right, area.bottom})) --area.right;
  while (area.left > most.left && has_ink({area.left - 1, area.top, area.left, area.bottom})) --area.left;
  while (area.right < most.right && has_ink({area.right, area.top, area.right + 1, area.bottom}))
    ++area.right;
  return area;
}

std::optional<Lattice> lattice_across(const View& view, const Area& area) {
  std::vector<std::vector<Bar>> lines;
  for (int y = area.top; y < area.bottom; ++y)
    lines.push_back(view.bars_in({area.left, y, area.right, y + 1}));
  return fit_lattice(lines);
}

std::optional<Modules> measure_matrix(const Plane& shades, const Symbol& symbol) {
  if (symbol.is_askew) return std::nullopt;
  const View level{shades};
  const View turned{shades, true};
  const Area body = fit_to_ink(turned, fit_to_ink(level, symbol.area).transposed()).transposed();
  const std::optional<Lattice> across = lattice_across(level, body);
  const std::optional<Lattice> down = lattice_across(turned, body.transposed());
  if (!across || !down) return std::nullopt;
  Modules modules{{across->count, down->count}, across->module, down->module, {body}};
  const auto middle = [](const Lattice& lattice, int index) {
    return static_cast<int>(lattice.origin + (index + 0.5) * lattice.module);
  };
  for (int y = 0; y < down->count; ++y) {
    for (int x = 0; x < across->count; ++x)
      modules.pattern.set(x, y, level.is_ink(body.left + middle(*across, x), body.top + middle(*down, y)));
  }
  return modules;
}

}  // namespace

std::vector<Modules> measure(const Plane& shades, const Symbol& symbol) {
  std::vector<Modules> ways;
  // The standards allow a wide bar 2 to 3 modules, and the greater is easier to tell from a narrow one.
  for (const int wide_modules : {3, 2}) {
    auto modules = symbol.shape == Shape::matrix ? measure_matrix(shades, symbol)
                                                 : measure_bars(shades, symbol, wide_modules);
    if (modules) ways.push_back(std::move(*modules));
    if (symbol.shape != Shape::two_widths) break;
  }
  return ways;
}

}  // namespace centronics::barcode
