#include "layout/pdf/glyphs/contrast.h"

#include "layout/pdf/glyphs/claims.h"

namespace centronics::pdf {
namespace {

/// In steps of darkness. On white, #EEE can be read, but not text under a cover that is 95% opaque.
constexpr int least_contrast_on_white = 16;
/// Dark shades are harder to tell apart: black ink alone is 32 to 35 steps paler than the black of RGB.
constexpr int least_contrast_on_black = 44;
/// In steps of 255: by how much more one primary changes than another. Navy on black is less.
constexpr int least_hue_contrast = 80;

std::uint8_t opposite_of(std::uint8_t ground) { return ground > darkest_tint ? 0 : 255; }

bool is_lost_in_grey(const DrawnPage& page, const Glyph& glyph) {
  bool drawn = false;
  bool seen = false;
  std::uint8_t palest = 255;
  std::uint8_t darkest = 0;
  page.whole.each_pixel(glyph.body(), [&](std::size_t at) {
    const std::uint8_t ground = page.artwork.shades[at];
    palest = std::min(palest, ground);
    darkest = std::max(darkest, ground);
    if (page.whole.shades[at] == ground) return;
    drawn = true;
    seen = seen || stands_out(page.whole.shades[at], ground);
  });
  // Text that changes no pixel is hidden, unless it matches an even ground that could have a colour.
  return !seen && (drawn || (palest == darkest && darkest != 0 && darkest != 255));
}

}  // namespace

bool stands_out(int text, int ground) {
  const int darker = std::max(text, ground);
  const int allowance = (least_contrast_on_black - least_contrast_on_white) * darker * darker / (255 * 255);
  return std::abs(text - ground) >= least_contrast_on_white + allowance;
}

void conceal_faint_text(DrawnPage& page) {
  const int width = page.whole.width;
  for (int y = 0; y < page.whole.height; ++y) {
    std::uint8_t* shown = page.whole.line(y);
    const std::uint8_t* ground = page.artwork.line(y);
    if (std::equal(shown, shown + width, ground)) continue;
    for (int x = 0; x < width; ++x) {
      if (shown[x] != ground[x] && !stands_out(shown[x], ground[x])) shown[x] = ground[x];
    }
  }
}

void heighten_faint_glyph(const DrawnPage& page, const Glyph& glyph, Image& graphics) {
  const std::vector<std::uint8_t>& ground = page.artwork.shades;
  int strongest = 0;
  graphics.each_pixel(glyph.body(), [&](std::size_t at) {
    strongest = std::max(strongest, std::abs(page.whole.shades[at] - ground[at]));
  });
  if (strongest > darkest_tint) return;
  graphics.each_pixel(glyph.surround(), [&](std::size_t at) {
    if (graphics.shades[at] != ground[at]) graphics.shades[at] = opposite_of(ground[at]);
  });
}

bool may_stand_out_by_hue(const DrawnPage& page) {
  return std::ranges::any_of(page.glyphs, [&](const Glyph& glyph) {
    return claim_of(glyph.text) != Claim::blank && is_lost_in_grey(page, glyph);
  });
}

void add_hue_contrast(DrawnPage& page, int y, std::span<const std::uint8_t> whole,
                      std::span<const std::uint8_t> artwork) {
  std::uint8_t* shown = page.whole.line(y);
  const std::uint8_t* ground = page.artwork.line(y);
  for (std::size_t x = 0; x < whole.size() / 3; ++x) {
    const auto change = [&](std::size_t primary) {
      return whole[3 * x + primary] - artwork[3 * x + primary];
    };
    const auto [least, most] = std::minmax({change(0), change(1), change(2)});
    if (most - least >= least_hue_contrast && !stands_out(shown[x], ground[x]))
      shown[x] = opposite_of(ground[x]);
  }
}

}  // namespace centronics::pdf
