#include "filters/pdf/upright.h"

#include "filters/options/table.h"
#include "layout/pdf/moving.h"

namespace centronics {

int quarter_turns_of_text(const pdf::DrawnPage& page) {
  // A running head or a page number may stay level when the rest is turned.
  constexpr double most = 0.75;
  for (const int turns : {1, 3}) {
    const auto count = std::ranges::count(page.glyphs, turns, &pdf::Glyph::quarter_turns);
    if (static_cast<double>(count) > most * static_cast<double>(page.glyphs.size())) return turns;
  }
  return 0;
}

UprightPages::TurnedPdf::TurnedPdf(File turned)
    : file(std::move(turned)), renderer(file, {fine_resolution, fine_resolution}, true) {}

std::optional<pdf::DrawnPage> UprightPages::draw(std::size_t index, int quarter_turns_of_text) {
  std::optional<TurnedPdf>& slot = copies_.at(quarter_turns_of_text);
  TurnedPdf& copy = slot ? *slot : slot.emplace(turn_clockwise(pdf_.file, quarter_turns_of_text));
  const PreparedPage& prepared = pdf_.pages[index];
  copy.renderer.skip_to(static_cast<int>(index));
  auto page = copy.renderer.next(prepared.zoom, prepared.number);
  if (page) move_page(*page, 1 / prepared.reduction, 0, 0);
  return page;
}

}  // namespace centronics
