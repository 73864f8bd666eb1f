#include "layout/pdf/structure/text_lines.h"

#include <utility>

#include "layout/pdf/glyphs/contrast.h"

namespace centronics::pdf {
namespace {

// In ems. Heights count down from the baseline.
/// A line that belongs to text ends within a space of it.
constexpr double overhang = 0.45;
/// A bold face's underline.
constexpr double thickest = 0.13;
constexpr double highest_underline = -0.08;
constexpr double lowest_underline = 0.28;
constexpr double highest_strike = -0.5;
constexpr double lowest_strike = -0.15;
/// Above the baseline: where a cell's side would be.
constexpr double corner_height = 0.6;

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
  while (bottom < artwork.height && is_line(bottom)) ++bottom;
  if (top >= end || bottom - top > thickest * phrase.size * artwork.pixels_per_point + 1) return {};
  for (const double x : {phrase.left() - overhang * phrase.size, phrase.right() + overhang * phrase.size}) {
    if (is_ink(artwork.line(top)[std::min(artwork.column(x), artwork.width - 1)])) return {};
  }
  // A cell's border meets another at its corner.
  const std::uint8_t* above = artwork.line(artwork.row(phrase.baseline - corner_height * phrase.size));
  if (std::any_of(above + artwork.column(word.left() - overhang * phrase.size),
                  above + artwork.column(word.right() + overhang * phrase.size), is_ink))
    return {};
  return {top, bottom};
}

}  // namespace

void lift_text_lines(Image& artwork, Phrase& phrase) {
  std::vector<std::pair<const Word*, std::pair<int, int>>> lines;
  for (Word& word : phrase.words) {
    const auto under = find_text_line(artwork, phrase, word, highest_underline, lowest_underline);
    const auto through = find_text_line(artwork, phrase, word, highest_strike, lowest_strike);
    word.underlined = under.second > 0;
    word.struck_out = through.second > 0;
    lines.insert(lines.end(), {{&word, under}, {&word, through}});
  }
  for (const auto& [word, rows] : lines) {
    const double reach =
        word == &phrase.words.back() ? word->right() : std::max(word->right(), word[1].left());
    const int left = artwork.column(word->left() - overhang * phrase.size);
    const int right = artwork.column(std::max(reach, word->right() + overhang * phrase.size));
    for (int y = rows.first; y < rows.second; ++y)
      std::fill(artwork.line(y) + left, artwork.line(y) + right, 0);
  }
}

void ground_box_drawing(DrawnPage& page) {
  // In ems: such a character reaches from line to line, and a little into its neighbours.
  constexpr double ascent = 0.98;
  constexpr double descent = 0.27;
  constexpr double overlap = 0.03;
  const auto is_box = [](const Glyph& glyph) {
    return glyph.level && glyph.text.size() == 1 && glyph.text[0] >= U'─' && glyph.text[0] <= U'╿';
  };
  if (std::ranges::none_of(page.glyphs, is_box)) return;
  const auto cell_of = [](const Glyph& glyph) {
    return Rect{glyph.left, glyph.baseline - ascent * glyph.size, glyph.right,
                glyph.baseline + descent * glyph.size};
  };
  // The tails and the accents of the lines beside it reach into its cell, and are no part of it.
  std::vector<bool> lettered(page.whole.shades.size());
  for (const Glyph& glyph : page.glyphs) {
    if (glyph.level && !is_box(glyph) && glyph.text != U" " && glyph.size < least_display_size)
      page.whole.each_pixel(cell_of(glyph), [&](std::size_t at) { lettered[at] = true; });
  }
  for (const Glyph& glyph : page.glyphs) {
    if (!is_box(glyph)) continue;
    page.whole.each_pixel(cell_of(glyph).grown(overlap * glyph.size), [&](std::size_t at) {
      if (!lettered[at] && stands_out(page.whole.shades[at], page.artwork.shades[at]))
        page.artwork.shades[at] = page.whole.shades[at];
    });
  }
  std::erase_if(page.glyphs, is_box);
}

}  // namespace centronics::pdf
