#include "layout/pdf/glyphs/shape.h"

#include <cstdint>
#include <numbers>
#include <numeric>

namespace centronics::pdf {
namespace {

/// Where text changes the page, as 0 or 1, with a blank border two pixels wide.
struct Mask {
  int width = 0;
  int height = 0;
  /// The baseline's row, and the em, in pixels.
  double baseline = 0;
  double em = 0;
  std::vector<std::uint8_t> ink;
};

/// In ems below the baseline: an underline lies lower than a round letter's foot, and is no thicker than
/// this.
constexpr double highest_underline = 0.04;
constexpr double thickest_underline = 0.08;

/// For how many rows a stroke that ends at this pixel may go on unseen, in an underline of its own shade.
int hidden_rows(const DrawnPage& page, int x, int y, int most) {
  const std::uint8_t shade = page.whole.line(y)[x];
  int rows = 0;
  while (rows < most && y + rows + 1 < page.whole.height && page.artwork.line(y + rows + 1)[x] == shade)
    ++rows;
  return rows;
}

std::optional<Mask> mask_of(const DrawnPage& page, const Glyph& glyph, std::span<const PixelRun> runs) {
  if (runs.empty()) return std::nullopt;
  const Image& whole = page.whole;
  const double em = glyph.size * whole.pixels_per_point;
  // Large letters are sampled more coarsely, to save time, but keep their hairlines.
  constexpr double least_samples_an_em = 32;
  const int step = std::max(1, static_cast<int>(em / least_samples_an_em));
  const int left = std::ranges::min(runs, {}, &PixelRun::left).left;
  const int top = std::ranges::min(runs, {}, &PixelRun::y).y;
  const int columns = (std::ranges::max(runs, {}, &PixelRun::right).right - left + step - 1) / step;
  const int most_hidden = static_cast<int>(thickest_underline * em);
  const int underline_top = whole.row(glyph.baseline + highest_underline * glyph.size);
  const int bottom = std::ranges::max(runs, {}, &PixelRun::y).y + 1;
  const int rows = (bottom + (bottom >= underline_top ? most_hidden : 0) - top + step - 1) / step;
  Mask mask{columns + 4, rows + 4, ((glyph.baseline - whole.top) * whole.pixels_per_point - top) / step + 2,
            em / step};
  mask.ink.resize(static_cast<std::size_t>(mask.width) * mask.height);
  int strongest = 0;
  for (const PixelRun& run : runs) {
    const std::uint8_t* with = whole.line(run.y);
    const std::uint8_t* without = page.artwork.line(run.y);
    for (int x = run.left; x < run.right; ++x) {
      const int change = std::abs(with[x] - without[x]);
      if (change == 0) continue;
      // Without its tail, an underlined comma would be a full stop.
      const int last = run.y + (run.y + 1 >= underline_top ? hidden_rows(page, x, run.y, most_hidden) : 0);
      for (int y = run.y; y <= last; ++y) {
        std::uint8_t& ink = mask.ink[((y - top) / step + 2) * mask.width + (x - left) / step + 2];
        ink = std::max(ink, static_cast<std::uint8_t>(change));
      }
      strongest = std::max(strongest, change);
    }
  }
  if (strongest == 0) return std::nullopt;
  for (std::uint8_t& ink : mask.ink) ink = ink * 2 > strongest ? 1 : 0;
  return mask;
}

/// Shares an edge between the two nearest of eight directions and the four nearest zones.
void add_edge(Shape& shape, int dx, int dy, double zone_x, double zone_y) {
  const int across = std::abs(dx);
  const int down = std::abs(dy);
  const int straight = across > down ? (dx > 0 ? 0 : 1) : (dy > 0 ? 2 : 3);
  const int slanted = 4 + (dx > 0 ? 1 : 0) + (dy > 0 ? 2 : 0);
  // Just short of the last zone's centre, so that there is always a next zone to share with.
  constexpr double last_zone = 2.999;
  zone_x = std::clamp(zone_x, 0.0, last_zone);
  zone_y = std::clamp(zone_y, 0.0, last_zone);
  const int column = static_cast<int>(zone_x);
  const int row = static_cast<int>(zone_y);
  for (int corner = 0; corner < 4; ++corner) {
    const double share = (corner % 2 == 0 ? column + 1 - zone_x : zone_x - column) *
                         (corner < 2 ? row + 1 - zone_y : zone_y - row);
    const int zone = 8 * (4 * (row + corner / 2) + column + corner % 2);
    shape.edges[zone + straight] += static_cast<float>(share * std::abs(across - down));
    shape.edges[zone + slanted] += static_cast<float>(share * std::numbers::sqrt2 * std::min(across, down));
  }
}

/// Whether a blank row parts a dot from the rest of the ink, which fills the rows from `top` to `bottom`.
bool has_dot(const Mask& mask, long top, long bottom) {
  // In ems: the dot of a bold i is less tall.
  constexpr double tallest_dot = 0.2;
  for (long y = top; y < bottom && static_cast<double>(y - top) <= tallest_dot * mask.em; ++y) {
    if (std::ranges::count(std::span(mask.ink).subspan(y * mask.width, mask.width), 1) == 0) return true;
  }
  return false;
}

/// A rule that crosses a stem hides a part of it, and so cuts off what looks like a dot.
bool is_crossed(const DrawnPage& page, const Glyph& glyph) {
  Rect above_line = glyph.body();
  above_line.bottom = glyph.baseline;
  std::optional<int> ground;
  bool crossed = false;
  page.artwork.each_pixel(above_line, [&](std::size_t at) {
    if (!ground) ground = page.artwork.shades[at];
    crossed = crossed || std::abs(page.artwork.shades[at] - *ground) > faint_contrast;
  });
  return crossed;
}

}  // namespace

std::optional<Shape> shape_of(const DrawnPage& page, const Glyph& glyph) {
  const Rect box = glyph.body();
  std::vector<PixelRun> rows;
  for (int y = page.whole.row(box.top), end = page.whole.row(box.bottom); y < end; ++y)
    rows.push_back({y, page.whole.column(box.left), page.whole.column(box.right)});
  return shape_of(page, glyph, rows);
}

std::optional<Shape> shape_of(const DrawnPage& page, const Glyph& glyph, std::span<const PixelRun> ink) {
  const auto found = mask_of(page, glyph, ink);
  if (!found) return std::nullopt;
  const Mask& mask = *found;
  long count = 0;
  std::array<std::int64_t, 4> sums{};
  long left = mask.width;
  long right = 0;
  long top = mask.height;
  long bottom = 0;
  for (long y = 0; y < mask.height; ++y) {
    for (long x = 0; x < mask.width; ++x) {
      if (mask.ink[y * mask.width + x] == 0) continue;
      ++count;
      left = std::min(left, x);
      right = std::max(right, x + 1);
      top = std::min(top, y);
      bottom = y + 1;
      sums = {sums[0] + x, sums[1] + y, sums[2] + x * x, sums[3] + y * y};
    }
  }
  const auto mean = [&](int which) { return static_cast<double>(sums[which]) / static_cast<double>(count); };
  const double spread_x = std::sqrt(std::max(0.0, mean(2) - mean(0) * mean(0)));
  const double spread_y = std::sqrt(std::max(0.0, mean(3) - mean(1) * mean(1)));
  Shape shape{static_cast<double>(count) / (mask.em * mask.em), (mask.baseline - mean(1)) / mask.em,
              spread_y / mask.em};
  shape.top = (mask.baseline - static_cast<double>(top)) / mask.em;
  shape.bottom = (mask.baseline - static_cast<double>(bottom)) / mask.em;
  shape.width = static_cast<double>(right - left) / mask.em;
  shape.dotted = has_dot(mask, top, bottom) && !is_crossed(page, glyph);

  // In ems: about a stem's thickness, so that a bare stem or a dash is not stretched to fill the zones.
  constexpr double least_zone = 0.08;
  // Midway between the first zone's centre, 0, and the last's, 3.
  constexpr double middle_zone = 1.5;
  const double zone_width = std::max(spread_x, least_zone * mask.em);
  const double zone_height = std::max(spread_y, least_zone * mask.em);
  for (int y = 1; y < mask.height - 1; ++y) {
    for (int x = 1; x < mask.width - 1; ++x) {
      const auto at = [&](int across, int down) -> int {
        return mask.ink[(y + down) * mask.width + x + across];
      };
      const int dx = at(1, -1) + 2 * at(1, 0) + at(1, 1) - at(-1, -1) - 2 * at(-1, 0) - at(-1, 1);
      const int dy = at(-1, 1) + 2 * at(0, 1) + at(1, 1) - at(-1, -1) - 2 * at(0, -1) - at(1, -1);
      if (dx != 0 || dy != 0)
        add_edge(shape, dx, dy, middle_zone + (x - mean(0)) / zone_width,
                 middle_zone + (y - mean(1)) / zone_height);
    }
  }
  const float total = std::accumulate(shape.edges.begin(), shape.edges.end(), 1e-6F);
  for (float& edge : shape.edges) edge = std::sqrt(edge / total);
  return shape;
}

double difference(const Shape& a, const Shape& b) {
  // Eight sums side by side, which the compiler can do at once.
  std::array<float, 8> sums{};
  for (std::size_t at = 0; at < a.edges.size(); at += sums.size()) {
    for (std::size_t lane = 0; lane < sums.size(); ++lane) {
      const float gap = a.edges[at + lane] - b.edges[at + lane];
      sums[lane] += gap * gap;
    }
  }
  // For each square em. The outline is scaled to its zones, so only these tell P from p, or o from O.
  constexpr double height_weight = 2;
  constexpr double spread_weight = 8;
  const double height = a.height - b.height;
  const double spread = a.spread_down - b.spread_down;
  return std::sqrt(static_cast<double>(std::accumulate(sums.begin(), sums.end(), 0.0F)) +
                   height_weight * height * height + spread_weight * spread * spread);
}

}  // namespace centronics::pdf
