#include "layout/pdf/glyphs/baselines.h"

namespace centronics::pdf {

std::vector<std::vector<std::size_t>> find_baselines(const std::vector<Glyph>& glyphs,
                                                     const std::function<bool(std::size_t)>& counts) {
  // In points: less than any index is raised by, and more than rounding moves a glyph.
  constexpr double same_baseline = 0.8;
  std::vector<std::size_t> order;
  for (std::size_t at = 0; at < glyphs.size(); ++at) {
    if (glyphs[at].level && counts(at)) order.push_back(at);
  }
  std::ranges::stable_sort(order, {}, [&](std::size_t at) { return glyphs[at].baseline; });
  std::vector<std::vector<std::size_t>> lines;
  for (const std::size_t at : order) {
    if (lines.empty() || glyphs[at].baseline - glyphs[lines.back().front()].baseline > same_baseline)
      lines.emplace_back();
    lines.back().push_back(at);
  }
  for (auto& line : lines)
    std::ranges::stable_sort(line, {}, [&](std::size_t at) { return glyphs[at].left; });
  return lines;
}

}  // namespace centronics::pdf
