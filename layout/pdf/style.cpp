#include "layout/pdf/style.h"

#include <array>
#include <map>

namespace centronics::pdf {
namespace {

std::array<double, 3> edges_of(const Piece& piece) {
  const Phrase& phrase = *piece.phrase;
  return {phrase.left(), (phrase.left() + phrase.right()) / 2, phrase.right()};
}

}  // namespace

void choose_anchors(std::vector<Piece>& pieces, double page_centre) {
  constexpr double same_edge = 0.8;
  // Edges further apart down the page than this agree by chance.
  constexpr double within = 60;
  const auto baseline = [](const Piece& piece) { return piece.phrase->baseline; };
  double right_margin = 0;
  for (const Piece& piece : pieces) right_margin = std::max(right_margin, piece.phrase->right());
  for (Piece& piece : pieces) {
    const auto own = edges_of(piece);
    const std::span near(std::ranges::lower_bound(pieces, baseline(piece) - within, {}, baseline),
                         std::ranges::upper_bound(pieces, baseline(piece) + within, {}, baseline));
    std::array<int, 3> counts{};
    for (const Piece& other : near) {
      for (int side = 0; side < 3; ++side)
        counts[side] += std::abs(edges_of(other)[side] - own[side]) <= same_edge ? 1 : 0;
    }
    const auto sharing = [&](int side) { return counts[side]; };
    const std::vector<Word>& words = piece.phrase->words;
    const bool figure = words.size() <= 2 && std::ranges::any_of(words, &Word::is_number);
    // Long lines that share a right edge are justified, and an indented one among them is not flush right.
    const bool brief = words.size() <= 6;
    const bool flush_right = figure ? sharing(2) >= sharing(0) && sharing(2) >= sharing(1)
                                    : brief && sharing(2) > sharing(0) && sharing(2) >= sharing(1);
    const bool centred = sharing(1) > std::max(sharing(0), sharing(2)) ||
                         (sharing(0) == 1 && std::abs(own[1] - page_centre) < 12);
    const bool alone_at_right =
        brief && sharing(0) == 1 && std::abs(own[2] - right_margin) <= same_edge && own[0] > page_centre;
    if (flush_right || (alone_at_right && !centred)) {
      piece.anchor = Anchor::right;
    } else if (centred) {
      piece.anchor = Anchor::centre;
    }
  }
}

void choose_pitches(std::vector<Piece>& pieces, std::span<const Ticks> pitches, double allowance) {
  struct Measure {
    double width = 0;
    double cells = 0;
  };
  const auto kind_of = [](const Piece& piece) {
    return std::pair(std::lround(piece.phrase->size),
                     std::ranges::all_of(piece.phrase->words, &Word::monospaced));
  };
  std::map<std::pair<long, bool>, Measure> measures;
  for (const Piece& piece : pieces) {
    Measure& measure = measures[kind_of(piece)];
    const std::vector<Word>& words = piece.phrase->words;
    for (std::size_t at = 0; at < words.size(); ++at) {
      if (piece.cells[at].empty()) continue;
      const bool spaced = at > 0 && !words[at].glued;
      measure.cells += static_cast<double>(piece.cells[at].size()) + (spaced ? 1 : 0);
      measure.width +=
          words[at].right() - words[at].left() +
          (spaced ? std::min(words[at].left() - words[at - 1].right(), 0.6 * words[at].size()) : 0);
    }
  }
  for (Piece& piece : pieces) {
    const Measure& measure = measures[kind_of(piece)];
    // Columns of monospaced text depend on every character keeping its place.
    const double widest =
        measure.width / std::max(1.0, measure.cells) * (kind_of(piece).second ? 1.03 : allowance);
    const auto fitting = std::ranges::find_if(pitches, [&](Ticks pitch) { return points(pitch) <= widest; });
    piece.usual_pitch = fitting == pitches.end() ? pitches.back() : *fitting;
  }
}

}  // namespace centronics::pdf
