#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace centronics {

/// How much a decoded text looks like something that a person wrote, in whatever language.
struct Plausibility {
  /// Characters where no writer would put them, such as a sign inside a word or a corner that joins no rule.
  std::size_t oddities = 0;
  /// Those of them that stand where a currency sign would.
  std::size_t oddities_by_numbers = 0;
  /// Letters beyond ASCII.
  std::size_t letters = 0;
  /// Pieces of boxes that join their neighbours.
  std::size_t joined_rules = 0;
  /// Currency signs beside a number.
  std::size_t amounts = 0;
  /// Every currency sign beyond ASCII, in order.
  std::u32string currency_signs;
};

Plausibility plausibility_of(std::u32string_view text);

}  // namespace centronics
