#include "layout/pdf/glyphs/spacing.h"

#include "layout/pdf/glyphs/contrast.h"

namespace centronics::pdf {
namespace {

// In ems.
/// No glyph is wider.
constexpr double widest_glyph = 2;
/// How far the next glyph's ink may start before its origin.
constexpr double next_overhang = 0.04;
/// The next glyph starts at least this far on, unless it is an accent.
constexpr double least_advance = 0.15;
/// Spacing that parts words: in a string that only holds the letters on either side of a space, and in any.
constexpr double least_parting = 0.15;
constexpr double least_parting_in_words = 0.5;
constexpr std::size_t longest_spaced_pair = 4;
/// In points.
constexpr double same_baseline = 0.5;

/// In points: by how much the blank after a glyph's ink exceeds the blank before it. Ink from `limit` on is
/// the next glyph's.
double excess(const DrawnPage& page, const Glyph& glyph, double limit) {
  const Image& whole = page.whole;
  Rect box = glyph.body();
  box.right = std::min({box.right, limit - next_overhang * glyph.size, box.left + widest_glyph * glyph.size});
  int first = whole.width;
  int last = -1;
  whole.each_pixel(box, [&](std::size_t at) {
    if (!stands_out(whole.shades[at], page.artwork.shades[at])) return;
    first = std::min(first, static_cast<int>(at % whole.width));
    last = std::max(last, static_cast<int>(at % whole.width));
  });
  if (last < 0) return glyph.right - glyph.left;
  return (whole.column(glyph.right) - 1 - last - (first - whole.column(glyph.left))) / whole.pixels_per_point;
}

}  // namespace

void trim_letter_spacing(DrawnPage& page) {
  std::vector<Glyph>& glyphs = page.glyphs;
  const auto limit_of = [&](std::size_t at) {
    const Glyph& glyph = glyphs[at];
    const bool followed = at + 1 < glyphs.size() &&
                          std::abs(glyphs[at + 1].baseline - glyph.baseline) < same_baseline &&
                          glyphs[at + 1].left > glyph.left + least_advance * glyph.size;
    return followed ? glyphs[at + 1].left : glyph.right + glyph.size;
  };
  for (std::size_t first = 0, end = 0; first < glyphs.size(); first = end) {
    while (end < glyphs.size() && glyphs[end].string == glyphs[first].string) ++end;
    if (end - first < 2 || !glyphs[first].level) continue;
    // In a longer string, or one that has real spaces, modest spacing is a style and parts no words.
    const auto is_space = [](const Glyph& glyph) { return glyph.text == U" "; };
    const bool brief =
        end - first <= longest_spaced_pair && std::none_of(&glyphs[first], &glyphs[end - 1] + 1, is_space);
    const double least = (brief ? least_parting : least_parting_in_words) * glyphs[first].size;
    double spacing = page.whole.width;
    for (std::size_t at = first; at < end && spacing > least; ++at) {
      if (glyphs[at].text != U" ") spacing = std::min(spacing, excess(page, glyphs[at], limit_of(at)));
    }
    for (std::size_t at = first; at < end && spacing > least; ++at)
      glyphs[at].right = std::max(glyphs[at].left, glyphs[at].right - spacing);
  }
  // So may the space between two columns be.
  for (Glyph& glyph : glyphs) glyph.right = std::min(glyph.right, glyph.left + widest_glyph * glyph.size);
}

}  // namespace centronics::pdf
