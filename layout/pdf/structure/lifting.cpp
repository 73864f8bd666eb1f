#include "layout/pdf/structure/lifting.h"

#include <array>

#include "layout/pdf/glyphs/contrast.h"

namespace centronics::pdf {
namespace {

// In ems.
/// Beyond a glyph's surround: far enough to take an underline across the spaces too.
constexpr double underline_reach = 0.7;
/// How far ink commonly lies outside a glyph's body: an accent, a deep descender, an italic's lean.
constexpr double accent_room = 0.15;
constexpr double descender_room = 0.04;
constexpr double overhang = 0.05;

Rect ink_of(const Glyph& glyph) {
  const Rect body = glyph.body();
  return {body.left, body.top - accent_room * glyph.size, body.right + overhang * glyph.size,
          body.bottom + descender_room * glyph.size};
}

}  // namespace

int ground_of(const Image& artwork, const Phrase& phrase) {
  std::array<int, 256> counts{};
  artwork.each_pixel(phrase.box(), [&](std::size_t at) { ++counts[artwork.shades[at]]; });
  return static_cast<int>(std::ranges::max_element(counts) - counts.begin());
}

Image without_text(const DrawnPage& page, const std::vector<Phrase>& phrases) {
  std::vector<const Glyph*> lifted;
  std::vector<const Glyph*> kept;
  for (const Phrase& phrase : phrases) {
    for (const Word& word : phrase.words) {
      for (const Glyph& glyph : word.glyphs) (phrase.lifted ? lifted : kept).push_back(&glyph);
    }
  }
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
    copy(page.artwork, {rect.left - underline_reach * glyph->size, rect.top,
                        rect.right + underline_reach * glyph->size, rect.bottom});
  }
  // Kept glyphs get their surroundings back, but for what lifted ones cover, and then their own bodies.
  for (const Glyph* glyph : kept) copy(page.whole, glyph->surround());
  for (const Glyph* glyph : lifted) {
    if (kept.empty()) break;
    const Rect ink = ink_of(*glyph);
    copy(page.artwork,
         {ink.left - overhang * glyph->size, ink.top, ink.right + overhang * glyph->size, ink.bottom});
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
  const int dx = static_cast<int>(std::lround((right + whole.left - onto.left) * whole.pixels_per_point));
  const int dy = static_cast<int>(std::lround((down + whole.top - onto.top) * whole.pixels_per_point));
  Rect rect = ink_of(word.glyphs.front());
  for (const Glyph& glyph : word.glyphs) rect = rect.joined(ink_of(glyph));
  whole.each_pixel(rect, [&](std::size_t at) {
    const int x = static_cast<int>(at % whole.width) + dx;
    const int y = static_cast<int>(at / whole.width) + dy;
    const bool is_text = whole.shades[at] != page.artwork.shades[at];
    if (is_text && x >= 0 && x < onto.width && y >= 0 && y < onto.height) onto.line(y)[x] = 255;
  });
}

}  // namespace centronics::pdf
