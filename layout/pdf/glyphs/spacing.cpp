#include "layout/pdf/glyphs/spacing.h"

#include "layout/pdf/glyphs/contrast.h"

namespace centronics::pdf {
namespace {

// In ems.
/// No glyph is wider.
constexpr double widest_glyph = 2;
/// How far the next glyph's ink may start before its origin.
constexpr double next_overhang = 0.04;
/// How far the tail of a j or of an italic f may, under the baseline.
constexpr double tail_overhang = 0.2;
/// The next glyph starts at least this far on, unless it is an accent.
constexpr double least_advance = 0.15;
/// Spacing that parts words: in a string that only holds the letters on either side of a space, and in any.
constexpr double least_parting = 0.15;
constexpr double least_parting_in_words = 0.5;
constexpr std::size_t longest_spaced_pair = 4;
/// No pair is kerned by this much, so a glyph that the next overlaps further is not as wide as reported.
constexpr double most_kerning = 0.3;
/// In points: more than rounding moves a glyph.
constexpr double same_baseline = 0.5;

/// The glyph that was drawn next, if it stands further along the same line.
const Glyph* follower(const std::vector<Glyph>& glyphs, std::size_t at) {
  const Glyph& glyph = glyphs[at];
  const bool followed = at + 1 < glyphs.size() &&
                        std::abs(glyphs[at + 1].baseline - glyph.baseline) < same_baseline &&
                        glyphs[at + 1].left > glyph.left + least_advance * glyph.size;
  return followed ? &glyphs[at + 1] : nullptr;
}

/// In points: by how much the blank after a glyph's ink exceeds the blank before it.
double excess(const DrawnPage& page, std::size_t index) {
  const Image& whole = page.whole;
  const Glyph& glyph = page.glyphs[index];
  const Glyph* next = follower(page.glyphs, index);
  const double limit = next != nullptr ? next->left : glyph.right + glyph.size;
  Rect box = glyph.body();
  box.right = std::min({box.right, limit - next_overhang * glyph.size, box.left + widest_glyph * glyph.size});
  int first = whole.width;
  int last = -1;
  const auto measure = [&](std::size_t at) {
    if (!stands_out(whole.shades[at], page.artwork.shades[at])) return;
    first = std::min(first, static_cast<int>(at % whole.width));
    last = std::max(last, static_cast<int>(at % whole.width));
  };
  if (next != nullptr && std::u32string_view(U"Jfjpy").find(next->text[0]) != std::u32string_view::npos) {
    whole.each_pixel(
        {box.left, glyph.baseline,
         std::clamp(limit - tail_overhang * glyph.size, box.left, std::max(box.left, box.right)), box.bottom},
        measure);
    box.bottom = glyph.baseline;
  }
  whole.each_pixel(box, measure);
  if (last < 0) return glyph.right - glyph.left;
  return (whole.column(glyph.right) - 1 - last - (first - whole.column(glyph.left))) / whole.pixels_per_point;
}

/// Some programs space a whole row out by the gap between its columns, and step back within each figure.
void trim_overlaps(DrawnPage& page) {
  for (std::size_t at = 0; at < page.glyphs.size(); ++at) {
    Glyph& glyph = page.glyphs[at];
    const Glyph* next = follower(page.glyphs, at);
    if (!glyph.level || next == nullptr || glyph.right - next->left <= most_kerning * glyph.size) continue;
    glyph.right = next->left;
    // A shorter step leaves a gap, without which two figures would read as one.
    if (const double gap = excess(page, at); glyph.text != U" " && gap > least_parting * glyph.size)
      glyph.right = std::max(glyph.left, glyph.right - gap);
  }
}

}  // namespace

void trim_letter_spacing(DrawnPage& page) {
  std::vector<Glyph>& glyphs = page.glyphs;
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
      if (glyphs[at].text != U" ") spacing = std::min(spacing, excess(page, at));
    }
    for (std::size_t at = first; at < end && spacing > least; ++at)
      glyphs[at].right = std::max(glyphs[at].left, glyphs[at].right - spacing);
  }
  trim_overlaps(page);
  // The space between two columns may be reported as width too.
  for (Glyph& glyph : glyphs) glyph.right = std::min(glyph.right, glyph.left + widest_glyph * glyph.size);
}

}  // namespace centronics::pdf
