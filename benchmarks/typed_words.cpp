#include "benchmarks/typed_words.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <tuple>

#include "emulator/dot_font.h"
#include "emulator/mechanism.h"

namespace centronics::benchmarks {
namespace {

using emulator::Dot;
using emulator::Glyph;

/// Inches between two cells that part two words: one dot's width, which is under any space.
constexpr double word_gap = 0.016;
/// Inches by which a second strike of a character may miss the first, and only make it bolder.
constexpr double bold_offset = 0.016;
/// Built-in type has seven columns of dots in a cell of ten.
constexpr double columns_per_cell = 10;
/// Inches. Keeps marks that only meet from being rounded into each other.
constexpr double hair = 1e-6;

/// The bounds of the centres of a mark's dots, in inches. It starts empty.
struct Box {
  double left = std::numeric_limits<double>::infinity();
  double top = left;
  double right = -left;
  double bottom = -left;

  void include(double x, double y) {
    left = std::min(left, x);
    right = std::max(right, x);
    top = std::min(top, y);
    bottom = std::max(bottom, y);
  }

  [[nodiscard]] bool overlaps(const Box& other) const {
    return left < other.right + hair && other.left < right + hair && top < other.bottom + hair &&
           other.top < bottom + hair;
  }
};

struct Mark {
  const Glyph* glyph = nullptr;
  Box body;
  Box underline;
};

Box body_of(const Glyph& glyph) {
  Box box;
  if (glyph.character == U' ') return box;
  using Columns = std::span<const std::uint16_t>;
  const Columns columns =
      glyph.matrix ? Columns(glyph.matrix->columns) : Columns(emulator::dot_pattern(glyph.character));
  double x = glyph.x;
  for (const unsigned pins : columns) {
    for (int row = 0; row < emulator::font_rows; ++row) {
      if ((pins >> row & 1) != 0) box.include(x, glyph.y + row * row_spacing(glyph));
    }
    x += glyph.matrix ? glyph.matrix->column_spacing : glyph.width / columns_per_cell;
  }
  return box;
}

Box underline_of(const Glyph& glyph) {
  if (!glyph.underlined) return {};
  const double y = glyph.y + (emulator::font_rows - 1) * row_spacing(glyph);
  return {.left = glyph.x, .top = y, .right = glyph.x + glyph.width, .bottom = y};
}

bool is_second_strike(const Glyph& one, const Glyph& other) {
  return one.character == other.character && std::hypot(one.x - other.x, one.y - other.y) <= bold_offset;
}

bool strikes(const Mark& other, const Mark& mark) {
  if (is_second_strike(*other.glyph, *mark.glyph)) return false;
  // A line's own underline touches its descenders, and harms nothing.
  if (other.glyph->y == mark.glyph->y)
    return other.glyph->character != U'_' && other.body.overlaps(mark.body);
  return other.body.overlaps(mark.body) || other.underline.overlaps(mark.body);
}

/// `dots` are sorted from the top down.
bool has_dot_in(const Box& box, const std::vector<Dot>& dots) {
  const auto first = std::ranges::lower_bound(dots, box.top - hair, {}, &Dot::y);
  const auto last = std::ranges::upper_bound(first, dots.end(), box.bottom + hair, {}, &Dot::y);
  return std::any_of(first, last, [&](const Dot& dot) { return dot.x >= box.left && dot.x <= box.right; });
}

/// In reading order.
std::vector<Mark> marks_of(const std::vector<Glyph>& glyphs) {
  std::vector<Mark> marks;
  marks.reserve(glyphs.size());
  for (const Glyph& glyph : glyphs) marks.push_back({&glyph, body_of(glyph), underline_of(glyph)});
  std::ranges::sort(marks, {}, [](const Mark& mark) { return std::tie(mark.glyph->y, mark.glyph->x); });
  return marks;
}

}  // namespace

std::vector<std::u32string> legible_typed_words(const emulator::Paper& paper) {
  std::vector<Dot> dots = paper.dots;
  std::ranges::sort(dots, {}, &Dot::y);
  const std::vector<Mark> marks = marks_of(paper.glyphs);

  struct Word {
    std::u32string text;
    bool struck_over = false;
  };
  std::vector<Word> words;
  const Glyph* previous = nullptr;
  for (const Mark& mark : marks) {
    const Glyph& glyph = *mark.glyph;
    if (glyph.character == U' ' || glyph.character == U'|' || glyph.character == U'_') continue;
    if (previous != nullptr && is_second_strike(*previous, glyph)) continue;
    if (previous == nullptr || previous->y != glyph.y || glyph.x - previous->x - previous->width > word_gap)
      words.emplace_back();
    words.back().text += glyph.character;
    if (has_dot_in(mark.body, dots) ||
        std::ranges::any_of(marks, [&](const Mark& other) { return strikes(other, mark); }))
      words.back().struck_over = true;
    previous = &glyph;
  }

  std::vector<std::u32string> legible;
  for (Word& word : words) {
    if (!word.struck_over) legible.push_back(std::move(word.text));
  }
  return legible;
}

}  // namespace centronics::benchmarks
