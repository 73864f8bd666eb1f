#include "layout/pdf/setting/forms.h"

#include <map>

#include "layout/pdf/setting/neighbours.h"

namespace centronics::pdf {
namespace {

/// In rows: the margin on either side of a fold that the layout crosses.
constexpr int margin_rows = 3;

/// From the worst place for a cut to the best.
enum class Cut : std::uint8_t { in_paragraph, in_cell, clean };

Rect placed_bounds(std::size_t picture, const Content& content, const Layout& layout) {
  return content.pictures[picture].bounds.moved(0, layout.shifts[picture].down);
}

std::map<Steps, Cut> possible_cuts(const Content& content, const Layout& layout) {
  std::map<Steps, Cut> cuts;
  for (std::size_t at = 1; at < layout.rows.size(); ++at) {
    const Row& row = layout.rows[at];
    const bool continues =
        std::ranges::any_of(row.lines, [&](std::size_t line) { return layout.lines[line].continues; });
    const bool in_cell = !uprights_in(at, content, layout).empty() && layout.rows[at - 1].levels.empty();
    cuts[row.y] = continues ? Cut::in_paragraph : in_cell ? Cut::in_cell : Cut::clean;
  }
  for (std::size_t at = 0; at < content.pictures.size(); ++at) {
    if (!carrier_of(content.pictures[at], layout))
      cuts.emplace(height_of_picture(at, content, layout), Cut::in_cell);
  }
  for (std::size_t at = 0; at < content.pictures.size(); ++at) {
    if (content.pictures[at].pale || carrier_of(content.pictures[at], layout)) continue;
    const Steps top = height_of_picture(at, content, layout);
    cuts.erase(cuts.upper_bound(top),
               cuts.lower_bound(std::max(top + Steps{1}, steps(placed_bounds(at, content, layout).bottom))));
  }
  return cuts;
}

}  // namespace

Steps height_of_picture(std::size_t picture, const Content& content, const Layout& layout) {
  const auto carrier = carrier_of(content.pictures[picture], layout);
  return carrier ? layout.rows[layout.lines[*carrier].row].y
                 : steps(placed_bounds(picture, content, layout).top);
}

std::vector<FormPart> cut_into_forms(const Content& content, const Limits& limits, const Layout& layout) {
  // For each height, the bottom of what starts there.
  std::map<Steps, Steps> bottoms;
  for (const Row& row : layout.rows) bottoms[row.y] = row.y + limits.apart;
  for (std::size_t at = 0; at < content.pictures.size(); ++at) {
    Steps& bottom = bottoms[height_of_picture(at, content, layout)];
    // What overhung the form in the document, by rounding, may do so still.
    const double overhang = std::max(0.0, content.pictures[at].bounds.bottom - points(limits.length));
    bottom = std::max(bottom, steps(placed_bounds(at, content, layout).bottom - overhang) - Steps{2});
  }
  const std::map<Steps, Cut> cuts = possible_cuts(content, layout);
  const Steps margin =
      limits.length > limits.apart * (4 * margin_rows) ? limits.apart * margin_rows : limits.first;
  std::vector<FormPart> parts(1);
  for (;;) {
    FormPart& part = parts.back();
    const Steps foot = part.origin + limits.length;
    const auto over = std::find_if(bottoms.lower_bound(part.first), bottoms.end(),
                                   [&](const auto& item) { return item.second > foot; });
    if (over == bottoms.end()) return parts;
    // A better cut is worth up to half a form.
    const auto merit = [&](const std::pair<const Steps, Cut>& cut) {
      const bool low = cut.first - part.origin > Steps{limits.length.count / 2} && cut.first <= foot - margin;
      return std::pair(low ? static_cast<int>(cut.second) : -1, cut.first);
    };
    const auto end = cuts.upper_bound(over->first);
    const auto best = std::ranges::max_element(cuts.upper_bound(part.first), end, {}, merit);
    if (best == end) return {};
    part.end = best->first;
    parts.push_back({.first = best->first, .origin = best->first - best->first % limits.unit - margin});
  }
}

}  // namespace centronics::pdf
