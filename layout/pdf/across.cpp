#include "layout/pdf/across.h"

#include <map>

namespace centronics::pdf {
namespace {

/// In points: how far a phrase may spread beyond its own ends, and how far a word may fall behind its own
/// place.
constexpr double most_spread = 90;
constexpr double most_lag = 7;
/// Of ordinary prose.
constexpr double column_width = 400;

struct Span {
  Ticks left;
  Ticks right;
};

/// Whether a row, such as a footer, is too far from the others to be seen as lining up with them.
bool stands_alone(const std::vector<Row>& rows, std::size_t at) {
  const auto clear_of = [&](std::size_t other) {
    return other >= rows.size() ||
           (!rows[other].empty() && std::abs(points(rows[other].front()->y - rows[at].front()->y)) > 48);
  };
  return clear_of(at - 1) && clear_of(at + 1);
}

class Placer {
 public:
  Placer(const Obstacles& obstacles, const AcrossRules& rules) : obstacles_(obstacles), rules_(rules) {}

  /// Lines that are too long for their column move left together, so that its edge stays straight.
  void plan_shifts(const std::vector<Row>& rows) {
    std::map<long, std::vector<double>> wishes;
    for (const Row& row : rows) {
      for (std::size_t at = 0; at < row.size(); ++at) {
        const Piece& piece = *row[at];
        if (piece.anchor != Anchor::left || piece.phrase->words.size() < 4) continue;
        const Ticks pitch = piece.usual_pitch;
        const double end = piece.phrase->left() + points(length(piece, pitch, least_gap(pitch)));
        const double limit = points(std::min(free_span(piece).right, before_next(row, at, pitch)));
        const double wish =
            std::max(end - limit + points(quantum(pitch)) / 2, (end - piece.phrase->right()) / 2);
        if (at == 0 && stands_alone(rows, &row - rows.data())) {
          own_shifts_[&piece] = wish > 8 ? std::min(wish, most_spread / 3) : 0;
        } else {
          wishes[std::lround(piece.phrase->left())].push_back(wish);
        }
      }
    }
    for (auto& [edge, column] : wishes) {
      std::ranges::sort(column);
      const double shift = column[column.size() * 19 / 20];
      if (column.size() >= 3 && shift > 4) shifts_[edge] = std::min(shift, most_spread / 3);
    }
  }

  void place(const Row& row) const {
    Ticks taken;
    const Ticks row_pitch =
        row.empty() ? Ticks{} : (*std::ranges::min_element(row, {}, &Piece::usual_pitch))->usual_pitch;
    for (std::size_t at = 0; at < row.size(); ++at) {
      Piece& piece = *row[at];
      const Span free = free_span(piece);
      // First within its own place, then at the cost of moving the next piece along.
      const auto fits = [&](Ticks pitch, double push) {
        const Ticks left = taken == Ticks{} ? free.left : std::max(free.left, taken + pitch);
        return fit(piece, pitch, {left, std::min(free.right, before_next(row, at, pitch) + ticks(push))});
      };
      const auto fits_somehow = [&](double push) {
        if (rules_.one_pitch) return fits(row_pitch, push);
        return std::ranges::any_of(
            rules_.pitches, [&](Ticks pitch) { return pitch <= piece.usual_pitch && fits(pitch, push); });
      };
      piece.dropped = !fits_somehow(0) && !fits_somehow(most_spread / 4);
      if (!piece.dropped) taken = piece.end();
    }
  }

 private:
  [[nodiscard]] Ticks quantum(Ticks pitch) const { return rules_.free_spacing ? Ticks{10} : pitch; }
  /// With the blank that each character has beside it, this still reads as a space.
  [[nodiscard]] Ticks least_gap(Ticks pitch) const {
    return rules_.free_spacing ? Ticks{pitch.count * 6 / 100 * 10} : pitch;
  }
  [[nodiscard]] Ticks round_up(Ticks x, Ticks pitch) const {
    return quantum(pitch) * ((x + quantum(pitch) - Ticks{1}) / quantum(pitch));
  }
  [[nodiscard]] Ticks nearest(Ticks x, Ticks pitch) const {
    return quantum(pitch) * x.rounded(quantum(pitch));
  }

  /// From the start of one word to the start of the next, or to the end of the last.
  [[nodiscard]] Ticks advance(const Piece& piece, std::size_t word, Ticks pitch, Ticks gap) const {
    const bool spaced = word + 1 < piece.cells.size() && !piece.phrase->words[word + 1].glued;
    return round_up(piece.width_of(word, pitch), pitch) + (spaced ? gap : Ticks{});
  }

  [[nodiscard]] Ticks length(const Piece& piece, Ticks pitch, Ticks gap) const {
    Ticks total;
    for (std::size_t word = 0; word < piece.cells.size(); ++word) total += advance(piece, word, pitch, gap);
    return total;
  }

  /// Between the nearest artwork on either side. A character's cell is blank at its right, so it may touch
  /// there.
  [[nodiscard]] Span free_span(const Piece& piece) const {
    const Rect rect{piece.phrase->left(), points(piece.y), piece.phrase->right(),
                    points(piece.y) + type_height - 1};
    return {
        std::max(Ticks{}, ticks(rect.left - obstacles_.room(rect, piece.ground, false, most_spread) + 1.2)),
        std::min(rules_.width, ticks(rect.right + obstacles_.room(rect, piece.ground, true, most_spread)))};
  }

  /// Columns stay two characters apart if they were.
  [[nodiscard]] Ticks before_next(const Row& row, std::size_t at, Ticks pitch) const {
    if (at + 1 == row.size()) return rules_.width;
    const Ticks next = ticks(row[at + 1]->phrase->left());
    return next - std::clamp(next - ticks(row[at]->phrase->right()), pitch, pitch * 2);
  }

  /// That of the column to whose edge the piece belongs, indented or not.
  [[nodiscard]] double shift_of(const Piece& piece) const {
    if (const auto own = own_shifts_.find(&piece); own != own_shifts_.end() && own->second > 0)
      return own->second;
    const auto column = shifts_.upper_bound(std::lround(piece.phrase->left()) + 1);
    if (column == shifts_.begin()) return 0;
    const auto [edge, shift] = *std::prev(column);
    return piece.phrase->left() - static_cast<double>(edge) < 4 * piece.phrase->size ? shift : 0;
  }

  bool fit(Piece& piece, Ticks pitch, Span span) const {
    const Phrase& phrase = *piece.phrase;
    span = {round_up(span.left, pitch), span.right - span.right % quantum(pitch)};
    const Ticks own = ticks(phrase.right() - phrase.left());
    const Ticks least = length(piece, pitch, least_gap(pitch));
    // Rather a narrower pitch than a line that runs far past its end.
    if (least > span.right - span.left ||
        (pitch != rules_.pitches.back() && !rules_.one_pitch && least > own + ticks(24)))
      return false;

    const Ticks bare = length(piece, pitch, {});
    const int gaps = (least - bare) / least_gap(pitch);
    const Ticks spare{gaps == 0 ? 0 : (std::min(own, span.right - span.left) - bare).count / gaps};
    const Ticks gap = std::clamp(spare - spare % quantum(pitch), least_gap(pitch),
                                 rules_.free_spacing ? pitch + Ticks{pitch.count / 20 * 10} : pitch);
    Ticks rest = length(piece, pitch, gap);
    const Ticks shift = piece.anchor == Anchor::left ? ticks(shift_of(piece)) : Ticks{};
    const Ticks slack = piece.anchor == Anchor::left    ? Ticks{}
                        : piece.anchor == Anchor::right ? own - rest
                                                        : Ticks{(own - rest).count / 2};
    const Ticks wanted = piece.anchor == Anchor::right ? nearest(ticks(phrase.right()), pitch) - rest
                                                       : nearest(ticks(phrase.left()) + slack - shift, pitch);
    Ticks x = std::clamp(wanted, span.left, span.right - rest);
    const Ticks end = std::min(span.right, std::max(x + rest, nearest(ticks(phrase.right()) + shift, pitch)));

    piece.pitch = pitch;
    piece.starts.clear();
    const bool monospaced = std::ranges::all_of(phrase.words, &Word::monospaced);
    for (std::size_t at = 0; at < phrase.words.size(); ++at) {
      const Word& word = phrase.words[at];
      if (at > 0 && !word.glued) {
        // In monospaced text each word keeps its column, and each figure its last digit.
        const Ticks own_place =
            word.is_number() ? ticks(word.right()) - piece.width_of(at, pitch) : ticks(word.left());
        // Other words catch up a little at a time, which leaves no holes, and make up the shift along the
        // line.
        const double to_go = std::max(0.0, 1 - (word.left() - phrase.left()) / column_width);
        const double lag = shift == Ticks{} ? most_lag : points(shift) * to_go;
        const Ticks step = rules_.free_spacing ? Ticks{pitch.count * 2 / 3} : pitch;
        const Ticks place =
            monospaced || word.set_off
                ? own_place - shift
                : std::min(ticks(word.left() - lag), x + step * (phrase.words[at - 1].monospaced ? 4 : 1));
        x = std::max(x, std::min(nearest(place, pitch), end - rest));
      }
      piece.starts.push_back(x);
      x += advance(piece, at, pitch, gap);
      rest = rest - advance(piece, at, pitch, gap);
    }
    return true;
  }

  const Obstacles& obstacles_;
  const AcrossRules& rules_;
  /// By a column's left edge.
  std::map<long, double> shifts_;
  /// Of lines that belong to no column.
  std::map<const Piece*, double> own_shifts_;
};

}  // namespace

void place_across(const std::vector<Row>& rows, const Obstacles& obstacles, const AcrossRules& rules) {
  Placer placer(obstacles, rules);
  placer.plan_shifts(rows);
  for (const Row& row : rows) placer.place(row);
}

}  // namespace centronics::pdf
