#include "layout/characters/glyph_drawer.h"

#include <utf8proc.h>

#include <array>
#include <map>
#include <string_view>
#include <tuple>

#include "layout/characters/box_drawing.h"
#include "layout/characters/glyph_fit.h"
#include "layout/characters/system_fonts.h"

namespace centronics {
namespace {

/// The cache starts afresh at this size, which holds some 5,000 Han characters.
constexpr std::size_t cache_bytes = 1'500'000;
constexpr std::size_t entry_overhead = 128;

constexpr int accent_columns = 5;
constexpr int accent_rows = 2;

struct Accent {
  utf8proc_int32_t mark;
  std::string_view dots;
};

/// A font's accents all look the same once squeezed into two rows, so these take their place.
constexpr auto accents = std::to_array<Accent>({
    {0x300, ".#...|..#.."},
    {0x301, "...#.|..#.."},
    {0x302, "..#..|.#.#."},
    {0x303, ".##.#|#..#."},
    {0x304, ".###.|....."},
    {0x306, "#...#|.###."},
    {0x307, "..#..|....."},
    {0x308, ".#.#.|....."},
    {0x30A, ".###.|.#.#."},
    {0x30B, "..#.#|.#.#."},
    {0x30C, ".#.#.|..#.."},
});

struct AccentedLetter {
  char32_t letter;
  Bitmap accent;
};

std::optional<AccentedLetter> split_accent(char32_t character) {
  // The caron of these is written as an apostrophe.
  if (std::u32string_view(U"ďťľĽ").find(character) != std::u32string_view::npos) return std::nullopt;
  std::array<utf8proc_int32_t, 4> parts{};
  if (utf8proc_decompose_char(static_cast<utf8proc_int32_t>(character), parts.data(), parts.size(),
                              UTF8PROC_DECOMPOSE, nullptr) != 2) {
    return std::nullopt;
  }
  const auto* accent = std::ranges::find(accents, parts[1], &Accent::mark);
  if (accent == accents.end()) return std::nullopt;
  Bitmap dots(accent_columns, accent_rows);
  for (int y = 0; y < accent_rows; ++y) {
    for (int x = 0; x < accent_columns; ++x)
      dots.set(x, y, accent->dots[y * (accent_columns + 1) + x] == '#');
  }
  const bool dotted = parts[0] == 'i' || parts[0] == U'і';
  return AccentedLetter{dotted ? U'ı' : static_cast<char32_t>(parts[0]), trimmed({dots}).dots};
}

std::optional<Bitmap> draw_from_font(SystemFonts& fonts, char32_t character, int columns, int rows) {
  const bool wide = utf8proc_charwidth(static_cast<utf8proc_int32_t>(character)) == 2;
  const auto accented = split_accent(character);
  auto glyph = fonts.render(accented ? accented->letter : character, wide);
  if (!glyph) return std::nullopt;

  // Letters such as M and Ж need five columns more than they need a gap.
  constexpr int columns_of_a_wide_letter = 5;
  const int room = columns > columns_of_a_wide_letter ? columns - 1 : columns;
  Bitmap cell(columns, rows);
  const auto centre = [&](const Bitmap& dots, int top) { stamp(cell, dots, (room - dots.width()) / 2, top); };
  const Shape& shape = glyph->shape;
  if (wide) {
    // An ideograph needs every row but the one that parts it from the next line.
    constexpr int em_top = 14;
    constexpr int em_height = 16;
    // A row is left between lines only if a capital and a descender still fit.
    constexpr int rows_of_a_letter = capital_rows + 2;
    const int height = rows > rows_of_a_letter ? rows - 1 : rows;
    const Bitmap dots =
        squeezed(shape.dots, room, std::min(height, shape.dots.height() * height / em_height + 2));
    centre(dots, std::clamp((em_top - shape.top) * height / em_height, 0, height - dots.height()));
  } else if (accented) {
    const Bitmap letter = trimmed({levelled(shape, glyph->capital_height, rows)}).dots;
    const int bottom = std::min(rows, capital_rows + (shape.dots.height() > shape.top ? 2 : 0));
    const Bitmap dots = squeezed(letter, room, bottom - accent_rows);
    centre(dots, bottom - dots.height());
    centre(squeezed(accented->accent, room, accent_rows), 0);
  } else {
    centre(squeezed(levelled(shape, glyph->capital_height, rows), room, rows), 0);
  }
  return cell;
}

}  // namespace

struct GlyphDrawer::Fonts {
  SystemFonts system;
  std::map<std::tuple<char32_t, int, int>, std::optional<Bitmap>> cache;
  std::size_t cached_bytes = 0;
};

GlyphDrawer::GlyphDrawer() : fonts_(std::make_unique<Fonts>()) {}
GlyphDrawer::~GlyphDrawer() = default;

const Bitmap* GlyphDrawer::draw(char32_t character, int columns, int rows) {
  if (columns < 1 || rows < 1 || character > 0x10FFFF) return nullptr;
  const std::tuple key(character, columns, rows);
  auto entry = fonts_->cache.find(key);
  if (entry == fonts_->cache.end()) {
    if (fonts_->cached_bytes > cache_bytes) {
      fonts_->cache.clear();
      fonts_->cached_bytes = 0;
    }
    auto cell = draw_box_or_block(character, columns, rows);
    if (!cell) cell = draw_from_font(fonts_->system, character, columns, rows);
    fonts_->cached_bytes += entry_overhead + static_cast<std::size_t>(columns) * rows;
    entry = fonts_->cache.emplace(key, std::move(cell)).first;
  }
  const std::optional<Bitmap>& cell = entry->second;
  return cell ? &*cell : nullptr;
}

}  // namespace centronics
