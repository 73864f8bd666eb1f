#pragma once

#include <array>
#include <cstddef>
#include <optional>

#include "emulator/emulator.h"
#include "emulator/model_350/cram.h"
#include "emulator/rule_log.h"

namespace centronics::emulator::model_350 {

/// 7, 9 or 15: how many columns a character has when `cram` prints or loads it.
std::size_t matrix_width(const Cram& cram);

/// Whether a pin fires in two columns running.
bool has_adjacent_dots(const Matrix::Columns& columns);

/// One 2K block of RAM on the format controller (5.4).
class CharacterGenerator {
 public:
  /// A load copies 2K of C-RAM (5.2.12). `log` says how to read that.
  CharacterGenerator(const Cram& load, const RuleLog& log);

  /// Nothing if the character does not lie within the block.
  [[nodiscard]] std::optional<Matrix::Columns> character(unsigned char code, std::size_t width) const;
  /// Of the characters that lie clear of the arguments.
  [[nodiscard]] bool holds_adjacent_dots(std::size_t width) const;

 private:
  [[nodiscard]] std::size_t bytes_per_character(std::size_t width) const;

  std::array<unsigned char, cram_size> bytes_{};
  bool pads_high_density_;
};

}  // namespace centronics::emulator::model_350
