#include "emulator/ansi/dialect.h"

namespace centronics::emulator::ansi {

std::optional<Dialect> find_dialect(const Setup& setup) {
  if (setup.model == "351" || setup.model == "351-3") {
    // The 351-3 differs only in its multipass set (351 manual, B.3).
    return Dialect{.alternate_sets = setup.model == "351" ? "0345678" : "01234",
                   .pitch_changes_inside_line = true,
                   .variable_spacing = true,
                   .margins_may_meet = true};
  }
  if (setup.model == "352") {
    const bool like_353 = setup.other_readings.contains("A12");
    return Dialect{.factory = Factory::unknown,
                   .alternate_sets = "0",
                   .has_703_mode = like_353,
                   .in_703_mode = like_353};
  }
  if (setup.model == "353") {
    return Dialect{.factory = Factory::like_353,
                   .alternate_sets = "012@",
                   .extra_pitches = true,
                   .partial_underline_takes_two_passes = true,
                   .has_703_mode = true,
                   .in_703_mode = !setup.ansi_mode};
  }
  return std::nullopt;
}

}  // namespace centronics::emulator::ansi
