#include "layout/pdf/rows.h"

namespace centronics::pdf {
namespace {

/// How far a line may move, in points.
constexpr double most_movement = 13;
/// The price of a place that cannot be used.
constexpr double ruinous = 1e6;

/// Small type keeps its baseline; the printer's capitals are centred on larger ones.
double wanted_top(const Piece& piece) {
  return piece.phrase->baseline - cap_height - std::max(0.0, 0.7 * piece.phrase->size - cap_height) / 2;
}

bool side_by_side(const Piece& a, const Piece& b) {
  return a.phrase->right() < b.phrase->left() || b.phrase->right() < a.phrase->left();
}

std::vector<Row> gather(std::vector<Piece>& pieces, const RowRules& rules) {
  std::vector<Row> rows;
  for (Piece& piece : pieces) {
    if (piece.dropped) continue;
    const bool joins =
        !rows.empty() &&
        piece.phrase->baseline - rows.back().front()->phrase->baseline < 0.8 * points(rules.apart) &&
        std::ranges::all_of(rows.back(), [&](const Piece* other) { return side_by_side(piece, *other); });
    // Part of a formula is better left where it is than given a line of its own.
    const bool tangled =
        !joins && !rows.empty() &&
        piece.phrase->baseline - rows.back().front()->phrase->baseline < 0.5 * piece.phrase->size;
    piece.dropped =
        tangled && piece.phrase->words.size() == 1 && piece.phrase->words.front().glyphs.size() <= 3;
    if (piece.dropped) continue;
    if (!joins) rows.emplace_back();
    rows.back().push_back(&piece);
  }
  for (Row& row : rows) std::ranges::sort(row, {}, [](const Piece* piece) { return piece->phrase->left(); });
  return rows;
}

/// The price of what a piece would be struck over, or would pass on its way there.
double clash(const Piece& piece, double top, const Obstacles& obstacles, const RowRules& rules) {
  if (rules.alone)
    return obstacles.rows_blocked({0, top - 1, 1000, top + points(rules.apart) + 1}, 0, faint_contrast) > 0
               ? ruinous
               : 0;
  const Phrase& phrase = *piece.phrase;
  const auto blocked = [&](double from, double to, int contrast) {
    return obstacles.rows_blocked({phrase.left(), from, phrase.right(), to}, piece.ground, contrast);
  };
  if (blocked(top + 1, top + cap_height - 1, darkest_tint) > 0) return ruinous;
  const double middle = phrase.baseline - 0.35 * phrase.size;
  const auto [from, to] = std::minmax({middle, top + cap_height / 2});
  // A rule between where it was and where it goes would put it in another row of its table.
  const bool crosses =
      blocked(from, to, faint_contrast) > 0 && blocked(middle - 1, middle + 1, faint_contrast) == 0;
  return (crosses ? 500 : 0) + 30 * blocked(top - 1, top + cap_height + 1, faint_contrast) +
         6 * blocked(top + cap_height + 1, top + type_height, faint_contrast);
}

struct Place {
  Steps y;
  /// Of this row and all before it, and the place that the row before then has.
  double cost = 0;
  std::size_t previous = 0;
};

std::vector<Place> places_for(const Row& row, const Obstacles& obstacles, const RowRules& rules) {
  double wanted = 0;
  for (const Piece* piece : row) wanted += wanted_top(*piece) / static_cast<double>(row.size());
  const int nearest = static_cast<int>(std::lround(wanted / points(rules.unit)));
  const int reach = static_cast<int>(most_movement / points(rules.unit));
  std::vector<Place> places;
  for (int index = nearest - reach; index <= nearest + reach; ++index) {
    Place place{rules.unit * index};
    const bool reachable = index >= 0 && place.y <= rules.last && (index == 0 || place.y >= rules.first);
    place.cost = std::pow(points(place.y) - wanted, 2) +
                 (reachable ? 0 : ruinous * static_cast<double>(row.size() + 1));
    for (const Piece* piece : row) place.cost += clash(*piece, points(place.y), obstacles, rules);
    places.push_back(place);
  }
  return places;
}

}  // namespace

std::vector<Row> place_rows(std::vector<Piece>& pieces, const Obstacles& obstacles, const RowRules& rules) {
  std::vector<Row> rows = gather(pieces, rules);
  if (rows.empty()) return rows;
  std::vector<std::vector<Place>> places;
  for (const Row& row : rows) {
    std::vector<Place> own = places_for(row, obstacles, rules);
    for (Place& place : places.empty() ? std::span<Place>() : std::span(own)) {
      const auto total = [&](const Place& before) {
        const Steps gap = place.y - before.y;
        // Lines that only just clear one another are harder to read.
        return before.cost + (gap < rules.apart ? 50 * ruinous : gap == rules.apart ? 3 : 0);
      };
      const auto best = std::ranges::min_element(places.back(), {}, total);
      place.cost += total(*best);
      place.previous = best - places.back().begin();
    }
    places.push_back(std::move(own));
  }

  std::size_t chosen = std::ranges::min_element(places.back(), {}, &Place::cost) - places.back().begin();
  Steps below = rules.last + rules.apart;
  bool crowded = false;
  for (std::size_t at = rows.size(); at-- > 0;) {
    const Place& place = places[at][chosen];
    // Where lines are closer than type can be, all of that block stays as it is drawn, and not every other
    // line.
    const bool tight =
        at + 1 < rows.size() &&
        rows[at + 1].front()->phrase->baseline - rows[at].front()->phrase->baseline < points(rules.apart);
    crowded = below - place.y < rules.apart || (crowded && tight);
    const bool unreachable = place.y < Steps{} || (place.y > Steps{} && place.y < rules.first);
    for (Piece* piece : rows[at]) {
      piece->y = place.y;
      piece->dropped = crowded || unreachable || clash(*piece, points(place.y), obstacles, rules) >= ruinous;
    }
    below = place.y;
    chosen = place.previous;
  }
  for (Row& row : rows) std::erase_if(row, [](const Piece* piece) { return piece->dropped; });
  return rows;
}

}  // namespace centronics::pdf
