#pragma once

#include <cstdint>
#include <vector>

#include "encoder/units.h"
#include "layout/pdf/words.h"
#include "layout/text/typesetter.h"

namespace centronics::pdf {

/// The printer's capitals are seven pins high, and descenders take two more.
constexpr double cap_height = 7;
constexpr double type_height = 9;

inline double points(Ticks x) { return x.inches() * 72; }
inline double points(Steps y) { return y.inches() * 72; }
inline Ticks ticks(double length) { return Ticks::from_inches(length / 72); }

enum class Anchor : std::uint8_t { left, centre, right };

/// A phrase on its way into type.
struct Piece {
  const Phrase* phrase = nullptr;
  /// For each word: its cells, without widths as yet; none if it goes as a picture.
  std::vector<std::vector<Cell>> cells;
  int ground = 0;
  Anchor anchor = Anchor::left;
  /// The pitch that suits text of its size on this page.
  Ticks usual_pitch;
  /// It found no room, and stays as it is drawn.
  bool dropped = false;

  /// Where it goes: its top pin, its pitch, and where each word starts.
  Steps y;
  Ticks pitch;
  std::vector<Ticks> starts;

  [[nodiscard]] Ticks width_of(std::size_t word, Ticks at_pitch) const {
    const Word& source = phrase->words[word];
    return cells[word].empty() ? ticks(source.right() - source.left() + 1)
                               : at_pitch * static_cast<int>(cells[word].size());
  }
  [[nodiscard]] Ticks end() const { return starts.back() + width_of(starts.size() - 1, pitch); }
};

/// The pieces that one line of the printer takes, left to right.
using Row = std::vector<Piece*>;

}  // namespace centronics::pdf
