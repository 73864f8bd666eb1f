#pragma once

#include <optional>
#include <string_view>

#include "emulator/emulator.h"

namespace centronics::emulator::ansi {

/// What a printer has at power-up where the 351 and the 353 differ.
enum class Factory { like_351, like_353, unknown };

/// One model's share of the ANSI language.
struct Dialect {
  Factory factory = Factory::like_351;
  /// The last bytes of the ESC ) sequences that it knows; '@' stands for the RAM set.
  std::string_view alternate_sets;
  bool pitch_changes_inside_line = false;
  bool variable_spacing = false;
  /// 6.6, 7.5, 13.2 and 15 cpi; 3, 4 and 12 lpi.
  bool extra_pitches = false;
  bool margins_may_meet = false;
  bool partial_underline_takes_two_passes = false;
  /// It has a 703 mode, so it knows ESC 4 even while that mode is off.
  bool has_703_mode = false;
  bool in_703_mode = false;

  [[nodiscard]] bool has_ram_set() const { return alternate_sets.find('@') != std::string_view::npos; }
};

/// Empty if the model speaks another language.
std::optional<Dialect> find_dialect(const Setup& setup);

}  // namespace centronics::emulator::ansi
