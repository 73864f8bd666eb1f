#include "layout/pdf/artwork.h"

#include <array>
#include <utility>

#include "layout/pdf/contrast.h"

namespace centronics::pdf {
namespace {

Rect body_of(const Phrase& phrase) {
  return {phrase.left(), phrase.baseline - 0.7 * phrase.size, phrase.right(), phrase.baseline};
}

/// Takes the tint from behind one pixel. Text that was paler than the tint would go with it, so turns black.
void whiten(DrawnPage& page, std::size_t at) {
  std::uint8_t& shown = page.whole.shades[at];
  const std::uint8_t tint = std::exchange(page.artwork.shades[at], 0);
  if (shown <= tint) shown = shown == tint ? 0 : 255;
}

/// Whitens the artwork's area of one shade that holds a pixel. Returns its first and last rows.
std::pair<int, int> flood(DrawnPage& page, int x, int y) {
  const Image& image = page.artwork;
  const std::uint8_t shade = image.line(y)[x];
  std::pair rows(y, y);
  for (std::vector<std::pair<int, int>> seeds{{x, y}}; !seeds.empty();) {
    auto [left, row] = seeds.back();
    seeds.pop_back();
    const std::uint8_t* line = image.line(row);
    if (line[left] != shade) continue;
    int right = left;
    while (left > 0 && line[left - 1] == shade) --left;
    while (right < image.width && line[right] == shade) ++right;
    for (int at = left; at < right; ++at) whiten(page, static_cast<std::size_t>(row) * image.width + at);
    rows = {std::min(rows.first, row), std::max(rows.second, row)};
    for (const int next : {row - 1, row + 1}) {
      if (next < 0 || next >= image.height) continue;
      const std::uint8_t* beside = image.line(next);
      for (int at = left; at < right; ++at) {
        if (beside[at] == shade && (at == left || beside[at - 1] != shade)) seeds.emplace_back(at, next);
      }
    }
  }
  return rows;
}

/// The rows between two heights in which a thin line runs along most of a word and ends near the phrase's
/// ends.
std::pair<int, int> find_text_line(const Image& artwork, const Phrase& phrase, const Word& word, double from,
                                   double to) {
  const int left = artwork.column(word.left());
  const int right = artwork.column(word.right());
  const auto is_ink = [](std::uint8_t shade) { return shade > darkest_tint / 2; };
  // Browsers break an underline at each descender.
  const auto is_line = [&](int y) {
    return std::count_if(artwork.line(y) + left, artwork.line(y) + right, is_ink) * 2 > right - left;
  };
  const int end = artwork.row(phrase.baseline + to * phrase.size);
  int top = artwork.row(phrase.baseline + from * phrase.size);
  if (left >= right || top >= end || is_line(top)) return {};
  while (top < end && !is_line(top)) ++top;
  int bottom = top;
  while (bottom < artwork.height && bottom - top < 99 && is_line(bottom)) ++bottom;
  if (top >= end || bottom - top > 0.13 * phrase.size * artwork.pixels_per_point + 1) return {};
  for (const double x : {phrase.left() - 0.45 * phrase.size, phrase.right() + 0.45 * phrase.size}) {
    if (is_ink(artwork.line(top)[std::min(artwork.column(x), artwork.width - 1)])) return {};
  }
  // A cell's border meets another at its corner.
  const std::uint8_t* above = artwork.line(artwork.row(phrase.baseline - 0.6 * phrase.size));
  if (std::any_of(above + artwork.column(word.left() - 0.45 * phrase.size),
                  above + artwork.column(word.right() + 0.45 * phrase.size), is_ink))
    return {};
  return {top, bottom};
}

}  // namespace

int ground_of(const Image& artwork, const Phrase& phrase) {
  std::array<int, 256> counts{};
  artwork.each_pixel(body_of(phrase), [&](std::size_t at) { ++counts[artwork.shades[at]]; });
  return static_cast<int>(std::ranges::max_element(counts) - counts.begin());
}

void drop_tints(DrawnPage& page, const std::vector<Phrase>& phrases) {
  Image& artwork = page.artwork;
  for (const Phrase& phrase : phrases) {
    for (const Word& word : phrase.words) {
      const int x = artwork.column((word.left() + word.right()) / 2);
      const int y = artwork.row(phrase.baseline - 0.55 * phrase.size);
      if (x >= artwork.width || y >= artwork.height) continue;
      const std::uint8_t tint = artwork.line(y)[x];
      if (tint == 0 || tint > darkest_tint || page.whole.line(y)[x] < tint) continue;
      int even = 0;
      int all = 0;
      artwork.each_pixel(word.glyphs.front().body(),
                         [&](std::size_t at) { ++all, even += artwork.shades[at] == tint ? 1 : 0; });
      if (even * 4 < all * 3) continue;
      // A tinted row of a table goes as a whole, its empty cells too.
      const auto [top, bottom] = flood(page, x, y);
      for (const std::uint8_t* shade = artwork.line(top); shade != artwork.line(bottom + 1); ++shade) {
        if (*shade == tint) whiten(page, shade - artwork.shades.data());
      }
    }
  }
}

void lift_text_lines(Image& artwork, Phrase& phrase) {
  std::vector<std::pair<const Word*, std::pair<int, int>>> lines;
  for (Word& word : phrase.words) {
    const auto under = find_text_line(artwork, phrase, word, -0.08, 0.28);
    const auto through = find_text_line(artwork, phrase, word, -0.5, -0.15);
    word.underlined = under.second > 0;
    word.struck_out = through.second > 0;
    lines.insert(lines.end(), {{&word, under}, {&word, through}});
  }
  for (const auto& [word, rows] : lines) {
    const double reach =
        word == &phrase.words.back() ? word->right() : std::max(word->right(), word[1].left());
    const int left = artwork.column(word->left() - 0.45 * phrase.size);
    const int right = artwork.column(std::max(reach, word->right() + 0.45 * phrase.size));
    for (int y = rows.first; y < rows.second; ++y)
      std::fill(artwork.line(y) + left, artwork.line(y) + right, 0);
  }
}

Image without_text(const DrawnPage& page, const std::vector<const Glyph*>& lifted,
                   const std::vector<const Glyph*>& kept) {
  Image result = page.whole;
  const auto copy = [&](const Image& from, const Rect& rect) {
    const int left = from.column(rect.left);
    const int right = std::max(left, from.column(rect.right));
    for (int y = from.row(rect.top), end = from.row(rect.bottom); y < end; ++y) {
      std::copy(from.line(y) + left, from.line(y) + right, result.line(y) + left);
    }
  };
  for (const Glyph* glyph : lifted) {
    const Rect rect = glyph->surround();
    // Wide enough to take an underline across the spaces too.
    copy(page.artwork,
         {rect.left - 0.7 * glyph->size, rect.top, rect.right + 0.7 * glyph->size, rect.bottom});
  }
  // Kept glyphs get their surroundings back, but for what lifted ones cover, and then their own bodies.
  for (const Glyph* glyph : kept) copy(page.whole, glyph->surround());
  for (const Glyph* glyph : lifted) {
    if (kept.empty()) break;
    const Rect body = glyph->body();
    copy(page.artwork, {body.left - 0.1 * glyph->size, body.top - 0.15 * glyph->size,
                        body.right + 0.1 * glyph->size, body.bottom + 0.05 * glyph->size});
  }
  for (const Glyph* glyph : kept) {
    if (glyph->size < least_display_size) copy(page.whole, glyph->body());
  }
  for (const Glyph* glyph : kept) {
    if (glyph->size < least_display_size) heighten_faint_glyph(page, *glyph, result);
  }
  for (const PixelRun& run : page.loose_ink) {
    const std::uint8_t* line = page.whole.line(run.y);
    std::copy(line + run.left, line + run.right, result.line(run.y) + run.left);
  }
  return result;
}

void paste_word(const DrawnPage& page, const Word& word, double right, double down, Image& onto) {
  const Image& whole = page.whole;
  const int dx = static_cast<int>(std::lround(right * whole.pixels_per_point));
  const int dy = static_cast<int>(std::lround(down * whole.pixels_per_point));
  Rect rect = word.glyphs.front().body();
  rect = {rect.left, rect.top - 0.15 * word.size(), word.right() + 0.05 * word.size(),
          rect.bottom + 0.03 * word.size()};
  whole.each_pixel(rect, [&](std::size_t at) {
    const int x = static_cast<int>(at % whole.width) + dx;
    const int y = static_cast<int>(at / whole.width) + dy;
    const bool is_text = whole.shades[at] != page.artwork.shades[at];
    if (is_text && x >= 0 && x < onto.width && y >= 0 && y < onto.height) onto.line(y)[x] = 255;
  });
}

}  // namespace centronics::pdf
