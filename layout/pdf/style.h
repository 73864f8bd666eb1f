#pragma once

#include <span>
#include <vector>

#include "layout/pdf/piece.h"

namespace centronics::pdf {

/// Tells from the edges that pieces share which are flush right or centred. They come top to bottom.
void choose_anchors(std::vector<Piece>& pieces, double page_centre);

/// Gives all text of one size the same pitch: the widest at which it takes about the room that it had.
/// `allowance` is by how much it may grow.
void choose_pitches(std::vector<Piece>& pieces, std::span<const Ticks> pitches, double allowance);

}  // namespace centronics::pdf
