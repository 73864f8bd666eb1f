#include "layout/pdf/glyphs/text_ink.h"

#include <map>

#include "layout/pdf/glyphs/claims.h"
#include "layout/pdf/glyphs/contrast.h"

namespace centronics::pdf {
namespace {

/// The tangent of 12 degrees, by which italics lean. The page does not say which glyphs do.
constexpr double italic_slant = 0.21;
/// In ems: how far ink reaches beyond its glyph's box. An italic 7 leans out by 0.11, and an f by 0.25.
constexpr double digit_overhang = 0.13;
constexpr double other_overhang = 0.3;
/// In square ems. More of a neighbour's blot than this is a part of the glyph that touches the neighbour.
constexpr double largest_overhang = 0.015;
/// In ems: the room above the body for a capital's accent.
constexpr double accent_room = 0.22;

int overlap(const PixelRun& run, int left, int right) {
  return std::max(0, std::min(run.right, right) - std::max(run.left, left));
}

/// The part of a blot between two pixel edges.
Blot slice(const Blot& blot, int left, int right) {
  Blot part{.shade = blot.shade, .left = left, .right = right};
  for (const PixelRun& run : blot.runs) {
    const int length = overlap(run, left, right);
    if (length > 0) part.runs.push_back({run.y, std::max(run.left, left), std::min(run.right, right)});
    part.area += length;
  }
  return part;
}

}  // namespace

TextInk::TextInk(const DrawnPage& page) : page_(page), blots_(page), shares_(page.glyphs.size()) {
  for (const Blot& blot : blots_.all())
    titles_.push_back({.reached = std::vector<bool>(blot.right - blot.left)});
  for (std::size_t at = 0; at < page.glyphs.size(); ++at) {
    if (page.glyphs[at].level && claim_of(page.glyphs[at].text) != Claim::blank) claim(at);
  }
}

std::vector<TextInk::Share> TextInk::find_shares(const Glyph& glyph) const {
  const Image& image = page_.whole;
  Rect box = glyph.body();
  if (glyph.text.back() > U'~') box.top -= accent_room * glyph.size;
  const int left = image.column(box.left);
  const int right = image.column(box.right);
  std::map<int, Share> by_blot;
  for (int y = image.row(box.top), end = image.row(box.bottom); y < end && left < right; ++y) {
    const int lean =
        static_cast<int>(italic_slant * (glyph.baseline - image.y_of(y)) * image.pixels_per_point);
    for (const Blots::Run& run : blots_.within(y, left + std::min(0, lean), right + std::max(0, lean))) {
      Share& share = by_blot.try_emplace(run.blot, Share{run.blot}).first->second;
      share.upright += overlap(run, left, right);
      share.slanted += overlap(run, left + lean, right + lean);
    }
  }
  std::vector<Share> shares;
  shares.reserve(by_blot.size());
  for (const auto& entry : by_blot) shares.push_back(entry.second);
  std::ranges::stable_sort(shares, std::greater(), &Share::rank);
  if (claim_of(glyph.text) == Claim::digit) {
    // It has no dot that could lean out of its box, so what lies there is another sign, as in 1'250.
    for (std::size_t at = 1; at < shares.size(); ++at)
      shares[at].slanted = std::min(shares[at].slanted, shares[at].upright);
  }
  if (glyph.size >= least_display_size && !shares.empty()) {
    // A watermark must not answer for the text that crosses it.
    const std::uint8_t shade = blots_.all()[shares.front().blot].shade;
    std::erase_if(shares,
                  [&](const Share& share) { return stands_out(blots_.all()[share.blot].shade, shade); });
  }
  return shares;
}

void TextInk::claim(std::size_t glyph) {
  const Glyph& claimant = page_.glyphs[glyph];
  const double overhang =
      (claim_of(claimant.text) == Claim::digit ? digit_overhang : other_overhang) * claimant.size;
  shares_[glyph] = find_shares(claimant);
  for (const Share& share : shares_[glyph]) {
    Title& title = titles_[share.blot];
    title.all_shares += share.total();
    if (share.rank() > title.largest.rank()) {
      title.largest = share;
      title.owner = glyph;
    }
    const Blot& blot = blots_.all()[share.blot];
    const auto place = [&](double x) {
      return title.reached.begin() + (std::clamp(page_.whole.column(x), blot.left, blot.right) - blot.left);
    };
    std::fill(place(claimant.left - overhang), place(claimant.right + overhang), true);
  }
  if (!shares_[glyph].empty()) ++titles_[shares_[glyph].front().blot].dependants;
}

bool TextInk::is_claimed(int blot) const {
  // Each pixel can count twice, so this is half of it.
  return titles_[blot].all_shares >= blots_.all()[blot].area;
}

std::vector<PixelRun> TextInk::own_ink(std::size_t glyph) const {
  const std::vector<Share>& shares = shares_[glyph];
  if (shares.empty()) return {};
  if (const Title& main = titles_[shares.front().blot]; main.owner != glyph || main.dependants > 1) return {};
  const Image& image = page_.whole;
  const Rect body = page_.glyphs[glyph].body();
  const Rect surround = page_.glyphs[glyph].surround();
  std::vector<PixelRun> ink;
  const double em = page_.glyphs[glyph].size * image.pixels_per_point;
  for (const Share& share : shares) {
    if (titles_[share.blot].owner != glyph || !is_claimed(share.blot)) {
      if (std::min(share.upright, share.slanted) > largest_overhang * em * em) return {};
      continue;
    }
    const Blot near =
        slice(blots_.all()[share.blot], image.column(surround.left), image.column(surround.right));
    std::ranges::copy_if(near.runs, std::back_inserter(ink),
                         [top = image.row(body.top), end = image.row(body.bottom)](const PixelRun& run) {
                           return run.y >= top && run.y < end;
                         });
  }
  return ink;
}

std::vector<Blot> TextInk::strays() const {
  std::vector<Blot> found;
  for (int number = 0; number < std::ssize(titles_); ++number) {
    const Blot& blot = blots_.all()[number];
    if (!is_claimed(number)) {
      found.push_back(blot);
      continue;
    }
    // A sign that touches its digit is part of the digit's blot.
    const std::vector<bool>& reached = titles_[number].reached;
    const auto column = [&](auto place) { return blot.left + static_cast<int>(place - reached.begin()); };
    for (auto end = reached.begin(); end != reached.end();) {
      const auto first = std::find(end, reached.end(), false);
      end = std::find(first, reached.end(), true);
      if (first != end) found.push_back(slice(blot, column(first), column(end)));
    }
  }
  return found;
}

}  // namespace centronics::pdf
