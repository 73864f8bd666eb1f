#include "filters/barcode/search.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "dither/resample.h"
#include "filters/barcode/candidates.h"
#include "filters/barcode/room.h"

namespace centronics::barcode {
namespace {

/// In inches: shorter bars are text or hatching that happens to read as a code.
constexpr double shortest_bars = 0.1;
/// More than a sheet of the smallest labels has.
constexpr int most_codes = 400;
/// Bars that lie askew are read again and again, as so many short codes.
constexpr int slices_of_askew_bars = 3;

Box box_of(const Area& area, const Placement& at) {
  return {at.left + area.left / at.across, at.top + area.top / at.down, at.left + area.right / at.across,
          at.top + area.bottom / at.down};
}

/// Every cell that it touches.
Area area_of(const Box& box, const Placement& at) {
  return {static_cast<int>(std::floor((box.left - at.left) * at.across)),
          static_cast<int>(std::floor((box.top - at.top) * at.down)),
          static_cast<int>(std::ceil((box.right - at.left) * at.across)),
          static_cast<int>(std::ceil((box.bottom - at.top) * at.down))};
}

Area dots_of(const Box& box, DotGrid grid) { return area_of(box, {grid.across, grid.down}); }

/// Renderers blacken every pixel that a bar touches, which closes up the spaces of a fine code.
void thin(Plane& shades) {
  const auto paler = [](Shade a, Shade b) { return std::min(a, b); };
  for (int y = 0; y < shades.height; ++y) {
    Shade* row = shades.row(y);
    if (y + 1 < shades.height) std::transform(row, row + shades.width, shades.row(y + 1), row, paler);
    std::transform(row, row + shades.width - 1, row + 1, row, paler);
  }
}

class Search {
 public:
  Search(const Greymap& page, DotGrid grid, const Box& bounds)
      : page_(page), grid_(grid), bounds_(dots_of(bounds, grid)) {}

  void look_in(const Box& part) {
    Crop cut = crop(page_, part);
    for (const Box& box : dealt_with_) fill(area_of(box, cut.placement).grown(1, 1), 0, cut.shades);
    redraw_all(cut);
    thin(cut.shades);
    redraw_all(cut);
  }

  Plan plan;

 private:
  void redraw_all(Crop& cut) {
    for (int count = 0; count < most_codes; ++count) {
      const std::optional<Symbol> symbol = read_symbol(cut.shades);
      if (!symbol) return;
      for (const Area& area : {redraw(*symbol, cut), symbol->area}) {
        fill(area, 0, cut.shades);
        dealt_with_.push_back(box_of(area, cut.placement));
      }
    }
  }

  enum class Outcome : std::uint8_t { lacks_room, unread, done };

  /// Returns the pixels that it has dealt with.
  Area redraw(const Symbol& symbol, const Crop& cut) {
    const std::vector<Modules> ways = measure(cut.shades, symbol);
    const bool is_matrix = symbol.shape == Shape::matrix;
    const double shortest = shortest_bars * cut.placement.across;
    if (ways.empty() || (!is_matrix && std::max(ways.front().width, ways.front().height) < shortest)) {
      plan.has_unread = plan.has_unread || is_matrix || ++slices_[symbol.content] >= slices_of_askew_bars;
      const int slice = static_cast<int>(shortest / 4);
      return symbol.area.grown(slice, slice);
    }
    Outcome best = Outcome::lacks_room;
    for (const Modules& modules : ways) {
      for (const ModuleSize size : sizes_for(modules, cut.placement.across, grid_)) {
        if (best != Outcome::done) best = std::max(best, try_size(symbol, modules, size, cut.placement));
      }
    }
    plan.lacks_room = plan.lacks_room || best == Outcome::lacks_room;
    plan.has_unread = plan.has_unread || best == Outcome::unread;
    return ways.front().ink.front();
  }

  Outcome try_size(const Symbol& symbol, const Modules& modules, ModuleSize size, const Placement& pixels) {
    Redrawn code{draw(modules.pattern, size, grid_)};
    std::vector<Area> old;
    for (const Area& area : modules.ink) {
      // A pixel more takes in a grey edge, or what thinning took.
      code.old_ink.push_back(box_of(area.grown(1, 1), pixels));
      old.push_back(dots_of(code.old_ink.back(), grid_));
    }
    const ModuleSize quiet{modules.pattern.width() > 1 ? symbol.quiet_zone * size.across : 0,
                           modules.pattern.height() > 1 ? symbol.quiet_zone * size.down : 0};
    const std::optional<Place> place = rooms().find(old, code.dots.width(), code.dots.height(), quiet);
    if (!place) return Outcome::lacks_room;
    if (!reads_back(code.dots, grid_, symbol.content)) return Outcome::unread;
    rooms().take(old, *place);
    code.left = place->body.left;
    code.top = place->body.top;
    code.room = box_of(place->room, {grid_.across, grid_.down});
    plan.codes.push_back(std::move(code));
    return Outcome::done;
  }

  RoomFinder& rooms() {
    if (rooms_) return *rooms_;
    return rooms_.emplace(resample(page_, {grid_.across, grid_.down, bounds_.right, bounds_.bottom}).peak,
                          bounds_.grown(-1, -1));
  }

  const Greymap& page_;
  DotGrid grid_;
  Area bounds_;
  std::optional<RoomFinder> rooms_;
  std::vector<Box> dealt_with_;
  std::map<std::string, int> slices_;
};

}  // namespace

Plan search(const Greymap& page, const std::vector<Box>& parts, DotGrid grid, const Box& bounds) {
  Search finder(page, grid, bounds);
  for (const Box& part : parts) finder.look_in(part);
  return std::move(finder.plan);
}

}  // namespace centronics::barcode
