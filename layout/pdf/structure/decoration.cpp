#include "layout/pdf/structure/decoration.h"

#include <bitset>
#include <utility>

#include "layout/pdf/structure/fills.h"
#include "layout/pdf/structure/shading.h"

namespace centronics::pdf {
namespace {

/// In points: by how much a fill's edge may lie beyond its bounds.
constexpr double edge = 1;
/// In steps of darkness: how far a gradient goes on between its core and its edge, at the least.
constexpr int beyond_core = 6;
/// In points, an inch. A dark ground that is any taller is a panel, whose text is no heading.
constexpr double tallest_bar = 72;
/// In points: the rules that stand for a bar.
constexpr double rule_thickness = 0.75;
/// A mark in more shades than this is a picture, which would be false as a negative.
constexpr std::size_t most_shades_in_mark = 12;

/// Puts another shade behind one pixel. Text that was paler than the old would go with it, so turns black.
void repaint(DrawnPage& page, std::size_t at, std::uint8_t shade) {
  std::uint8_t& shown = page.whole.shades[at];
  const std::uint8_t old = std::exchange(page.artwork.shades[at], shade);
  shown = shown == old ? shade : shown < old ? 255 : shown;
}

/// Whitens all of a tint, the slivers of it between rules too.
void flood(DrawnPage& page, const Fill& fill) {
  const Image& image = page.artwork;
  const auto tinted = [&](std::uint8_t shade) { return shade >= fill.palest && shade <= fill.darkest; };
  std::vector<std::pair<int, int>> seeds{
      {std::min(image.column(fill.x), image.width - 1), std::min(image.row(fill.y), image.height - 1)}};
  while (!seeds.empty()) {
    auto [left, row] = seeds.back();
    seeds.pop_back();
    const std::uint8_t* line = image.line(row);
    if (!tinted(line[left])) continue;
    int right = left;
    while (left > 0 && tinted(line[left - 1])) --left;
    while (right < image.width && tinted(line[right])) ++right;
    for (int at = left; at < right; ++at) repaint(page, static_cast<std::size_t>(row) * image.width + at, 0);
    for (const int next : {row - 1, row + 1}) {
      if (next < 0 || next >= image.height) continue;
      const std::uint8_t* beside = image.line(next);
      for (int at = left; at < right; ++at) {
        if (tinted(beside[at]) && (at == left || !tinted(beside[at - 1]))) seeds.emplace_back(at, next);
      }
    }
  }
}

bool is_of(const Fill& fill, int shade) {
  const int beyond = std::max(beyond_core, (fill.darkest - fill.palest) / 2);
  return shade > 0 && shade >= fill.palest - beyond && shade <= fill.darkest + beyond;
}

bool holds_picture(const Image& artwork, const Fill& fill) {
  std::bitset<256> shades;
  artwork.each_pixel(fill.bounds.grown(-edge), [&](std::size_t at) {
    if (!is_of(fill, artwork.shades[at])) shades.set(artwork.shades[at]);
  });
  return shades.count() > most_shades_in_mark;
}

/// Whitens a box. Pale marks on a dark one, such as a logo or the lines between cells, turn dark.
void clear_box(DrawnPage& page, const Fill& fill) {
  const Image& image = page.artwork;
  const Rect rect = fill.bounds.grown(edge);
  for (int y = image.row(rect.top); y < image.row(rect.bottom); ++y) {
    int left = image.column(rect.left);
    int right = image.column(rect.right);
    while (left < right && !is_of(fill, image.line(y)[left])) ++left;
    while (left < right && !is_of(fill, image.line(y)[right - 1])) --right;
    const bool inside = image.y_of(y) > fill.bounds.top + edge && image.y_of(y) < fill.bounds.bottom - edge;
    for (int x = left; x < right; ++x) {
      const int shade = image.line(y)[x];
      const std::size_t at = static_cast<std::size_t>(y) * image.width + x;
      if (is_of(fill, shade)) {
        repaint(page, at, 0);
      } else if (inside && shade < fill.palest && !fill.is_tint()) {
        repaint(page, at, static_cast<std::uint8_t>(255 * (fill.palest - shade) / fill.palest));
      }
    }
  }
}

void rule_off(DrawnPage& page, const Rect& bar) {
  const auto draw = [&](const Rect& rect) {
    page.artwork.each_pixel(rect,
                            [&](std::size_t at) { page.artwork.shades[at] = page.whole.shades[at] = 255; });
  };
  // The bar may have had the shade of its table's sides, and so have taken them with it.
  for (const double x : {bar.left, bar.right}) {
    bool side_goes_on = false;
    page.artwork.each_pixel(
        {x - edge, bar.bottom + 3 * edge, x + edge, bar.bottom + 4 * edge},
        [&](std::size_t at) { side_goes_on = side_goes_on || page.artwork.shades[at] > darkest_tint; });
    if (side_goes_on) draw(Rect{x, bar.top, x, bar.bottom}.grown(rule_thickness / 2));
  }
  for (const double y : {bar.top, bar.bottom})
    draw(Rect{bar.left, y, bar.right, y}.grown(rule_thickness / 2));
}

}  // namespace

void drop_decoration(DrawnPage& page, std::vector<Phrase>& phrases) {
  std::vector<Rect> bars;
  for (const Fill& fill : choose_decoration(find_fills(page.artwork, phrases))) {
    if (fill.is_tint() && (fill.palest == fill.darkest || !fill.boxy)) {
      flood(page, fill);
    } else if (fill.is_tint() || !holds_picture(page.artwork, fill)) {
      clear_box(page, fill);
      if (!fill.is_tint() && fill.bounds.height() <= tallest_bar) bars.push_back(fill.bounds);
    }
  }
  for (const Rect& bar : bars) {
    rule_off(page, bar);
    for (Phrase& phrase : phrases) {
      for (Word& word : phrase.words) word.bold = word.bold || bar.grown(edge).holds(phrase.box());
    }
  }
}

}  // namespace centronics::pdf
