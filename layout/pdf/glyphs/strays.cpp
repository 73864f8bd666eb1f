#include "layout/pdf/glyphs/strays.h"

#include <map>
#include <optional>
#include <utility>

#include "layout/pdf/glyphs/claims.h"

namespace centronics::pdf {
namespace {

/// In ems: a sign this far from a line's nearest glyph may still qualify it.
constexpr double furthest_from_host = 3;
/// In ems: how far a turned glyph's ink can lie from its origin, which is all that is known of its place.
constexpr double turned_reach = 1.2;
/// In square ems. A light typeface's full stop is 0.004; less is a crumb of a hairline.
constexpr double least_area = 0.0025;
/// In ems: the blank on either side of a narrow sign's ink, which joins it to its word.
constexpr double side_bearing = 0.12;

constexpr std::u32string_view unknown = U"\uFFFD";

Rect bounds_of(const Blot& blot, const Image& image) {
  return {image.x_of(blot.left), image.y_of(blot.runs.front().y), image.x_of(blot.right),
          image.y_of(blot.runs.back().y + 1)};
}

struct Stray {
  const Blot* blot = nullptr;
  Rect bounds;
  /// The nearest glyph in whose line it lies, and how far off that is in ems; negative if it is the likely
  /// source.
  std::optional<std::size_t> host;
  double distance = furthest_from_host;
  bool turned = false;

  void consider(const Glyph& glyph, std::size_t index) {
    const double middle = (bounds.left + bounds.right) / 2;
    if (!glyph.level) {
      turned =
          turned || std::hypot(middle - glyph.left, bounds.top - glyph.baseline) < turned_reach * glyph.size;
      return;
    }
    const Rect line = glyph.surround();
    const Rect body = glyph.body();
    if (bounds.top < line.top || bounds.bottom > line.bottom) return;
    const double level = (bounds.top + bounds.bottom) / 2;
    // Lines that are set close overlap, and the one whose body holds it comes first.
    const double off_line = level < body.top || level > body.bottom ? furthest_from_host / 2 : 0;
    double apart = std::max(glyph.left - middle, middle - glyph.right) / glyph.size + off_line;
    // A blank that is so near drew it, even if it leans into the next glyph's box.
    if (apart < side_bearing && claim_of(glyph.text) == Claim::blank) apart -= furthest_from_host;
    if (apart >= distance) return;
    distance = apart;
    host = index;
  }
};

std::vector<Stray> find_hosts(const std::vector<Blot>& blots, const DrawnPage& page,
                              const std::vector<Verdict>& verdicts) {
  std::vector<Stray> strays;
  strays.reserve(blots.size());
  for (const Blot& blot : blots) strays.push_back({&blot, bounds_of(blot, page.whole)});
  const auto top_of = [](const Stray& stray) { return stray.bounds.top; };
  std::ranges::sort(strays, {}, top_of);
  for (std::size_t at = 0; at < page.glyphs.size(); ++at) {
    const Glyph& glyph = page.glyphs[at];
    const bool blank = claim_of(glyph.text) == Claim::blank;
    if (blank ? !glyph.level : verdicts[at] == Verdict::unseen) continue;
    const auto end = std::ranges::upper_bound(strays, glyph.baseline + glyph.size, {}, top_of);
    for (auto stray = std::ranges::lower_bound(strays, glyph.surround().top, {}, top_of); stray < end;
         ++stray)
      stray->consider(glyph, at);
  }
  return strays;
}

/// It gives way to type as a tint does.
bool is_watermark(const Stray& stray) {
  return stray.blot->shade <= darkest_tint && stray.bounds.bottom - stray.bounds.top >= least_display_size;
}

}  // namespace

void adopt_strays(const std::vector<Blot>& strays, DrawnPage& page, std::vector<Verdict>& verdicts) {
  std::multimap<std::size_t, Glyph> adopted;
  for (const Stray& stray : find_hosts(strays, page, verdicts)) {
    if (!stray.host || stray.turned) {
      if (!is_watermark(stray))
        page.loose_ink.insert(page.loose_ink.end(), stray.blot->runs.begin(), stray.blot->runs.end());
      continue;
    }
    Glyph& host = page.glyphs[*stray.host];
    if (stray.blot->area < least_area * std::pow(host.size * page.whole.pixels_per_point, 2)) continue;
    const bool drawn_by_host =
        (claim_of(host.text) == Claim::blank || host.text == unknown) && stray.distance < side_bearing;
    if (drawn_by_host) {
      host.text = unknown;
      host.left = std::min(host.left, stray.bounds.left);
      host.right = std::max(host.right, stray.bounds.right);
      verdicts[*stray.host] = Verdict::doubtful;
    } else {
      Glyph& glyph = adopted.emplace(*stray.host, host)->second;
      glyph.text = unknown;
      glyph.left = stray.bounds.left - side_bearing * host.size;
      glyph.right = stray.bounds.right + side_bearing * host.size;
    }
  }
  if (adopted.empty()) return;

  // Each follows its host, since the order of drawing stands for the order of reading.
  const std::vector<Glyph> glyphs = std::exchange(page.glyphs, {});
  const std::vector<Verdict> before = std::exchange(verdicts, {});
  auto next = adopted.begin();
  for (std::size_t at = 0; at < glyphs.size(); ++at) {
    page.glyphs.push_back(glyphs[at]);
    verdicts.push_back(before[at]);
    for (; next != adopted.end() && next->first == at; ++next) {
      page.glyphs.push_back(next->second);
      verdicts.push_back(Verdict::doubtful);
    }
  }
}

}  // namespace centronics::pdf
