#include "layout/characters/bitmap_font.h"

#include <cmath>
#include <stdexcept>
#include <string>

#include "layout/characters/font_file.h"
#include "layout/characters/glyph_fit.h"

namespace centronics {
namespace {

constexpr int pins = 8;
constexpr int last_column = 6;
constexpr int middle_column = 3;

struct Run {
  int first;
  int last;
};

std::vector<Run> runs_in_row(const Bitmap& dots, int y) {
  std::vector<Run> runs;
  for (int x = 0; x < dots.width(); ++x) {
    if (!dots.at(x, y)) continue;
    if (!dots.at(x - 1, y)) runs.push_back({x, x});
    runs.back().last = x;
  }
  return runs;
}

/// The commonest width of a stroke, leaving out bars.
int stem_width(const Bitmap& dots) {
  std::vector<int> counts(dots.width() / 2 + 2);
  for (int y = 0; y < dots.height(); ++y) {
    for (const Run run : runs_in_row(dots, y)) {
      if (const int width = run.last - run.first + 1; width < std::ssize(counts)) ++counts[width];
    }
  }
  return std::max(1, static_cast<int>(std::ranges::max_element(counts) - counts.begin()));
}

/// Console fonts have thick stems, for which four dots across leave no room.
Shape thinned(const Shape& shape, int stem) {
  Bitmap dots(shape.dots.width(), shape.dots.height());
  for (int y = 0; y < dots.height(); ++y) {
    for (const Run run : runs_in_row(shape.dots, y)) {
      for (int x = run.first; x <= std::max(run.first, run.last - stem + 1); ++x) dots.set(x, y);
    }
  }
  return trimmed({dots, shape.left, shape.top});
}

/// Dots in every second column. A run that cannot have both its ends keeps the outer one.
void fire(DotGlyph& glyph, int pin, Run run, bool single) {
  const bool leftward = run.first + run.last < last_column;
  if (!single && run.last - run.first < 2) {
    run = leftward ? Run{run.first, run.first + 2} : Run{run.last - 2, run.last};
  }
  if ((run.last - run.first) % 2 != 0 && !leftward) ++run.first;
  const auto bit = static_cast<std::uint8_t>(1 << pin);
  for (int column = run.first; column <= run.last; column += 2) {
    if (column > 0 && (glyph[column - 1] & bit) != 0) ++column;
    if (column <= last_column) glyph[column] |= bit;
  }
}

/// Centres the dots, at the scale at which `full_width` of them span the seven half-dot positions.
DotGlyph on_half_dots(const Bitmap& dots, int full_width) {
  // In dots. Four already stand on every other position, which is as close as the head can print them.
  constexpr int narrowest = 4;
  const double step = last_column / (std::max({dots.width(), full_width, narrowest}) - 1.0);
  const auto column = [&](int x) {
    return middle_column + static_cast<int>(std::lround((x - (dots.width() - 1) / 2.0) * step));
  };
  DotGlyph glyph{};
  for (int pin = 0; pin < pins; ++pin) {
    for (const Run run : runs_in_row(dots, pin)) {
      fire(glyph, pin, {column(run.first), column(run.last)}, run.first == run.last);
    }
  }
  return glyph;
}

/// The glyph that gives the font's baseline, height and weight.
const Shape& yardstick(const std::map<char32_t, Shape>& glyphs) {
  for (const char32_t code : std::u32string_view(U"HUNABDEKLMOPRSTXZ0hdbk")) {
    if (const auto glyph = glyphs.find(code); glyph != glyphs.end() && glyph->second.dots.width() > 0)
      return glyph->second;
  }
  throw std::runtime_error("The font has no ASCII letters. Use one that covers the Latin alphabet.");
}

}  // namespace

DotFont read_bitmap_font(std::string_view file) {
  const std::map<char32_t, Shape> glyphs = read_ascii_glyphs(file);
  const Shape& capital = yardstick(glyphs);
  const int stem = stem_width(capital.dots);
  const int full_width = std::min(thinned(capital, stem).dots.width(), last_column + 1);
  const int baseline = capital.top - capital.dots.height();
  DotFont font{};
  for (const auto& [code, glyph] : glyphs) {
    if (glyph.dots.width() == 0) continue;
    Shape shape = thinned(glyph, stem);
    shape.top -= baseline;
    const Bitmap dots = squeezed(levelled(shape, capital.dots.height(), pins), last_column + 1, pins);
    font[code - ' '] = on_half_dots(dots, full_width);
  }
  return font;
}

}  // namespace centronics
