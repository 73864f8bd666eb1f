#pragma once

#include <string>
#include <vector>

#include "emulator/emulator.h"

namespace centronics::benchmarks {

/// The words in the printer's own type that nothing is struck over, from the top of the paper down.
/// `|` and `_` are taken for rules, and are no part of a word.
std::vector<std::u32string> legible_typed_words(const emulator::Paper& paper);

}  // namespace centronics::benchmarks
