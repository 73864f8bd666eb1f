#pragma once

#include <cstddef>
#include <string_view>

/// The 350, from its engineering specification. Section numbers are that document's.
namespace centronics::emulator::model_350 {

inline constexpr std::size_t cram_size = 2048;
inline constexpr std::size_t data_address = 0x20;
/// Encoder lines (5.3).
inline constexpr double lines_per_inch = 600;
/// Eight pins span 14 steps (memo, "CDCC line spacing resolution").
inline constexpr double pin_spacing = 14.0 / 8 / 120;

/// In steps. The paper goes back first.
struct Motion {
  int reverse = 0;
  int forward = 0;

  [[nodiscard]] bool any() const { return reverse != 0 || forward != 0; }
};

/// One hand-over of the communications RAM, by the names of 5.2.
struct Cram {
  Motion before;
  Motion after;

  bool prime = false;
  bool underline = false;
  bool expanded = false;
  bool print = false;
  bool override_paper_out = false;
  std::size_t generator = 0;
  bool self_test = false;

  unsigned density = 0;
  bool graphics = false;
  bool high_density = false;
  bool load_font = false;
  bool one_way = false;

  bool cut_sheet = false;
  unsigned graphics_mode = 0;
  bool nine_wide = false;
  /// The controller is to wait for a cut sheet (docs/controller.md).
  bool awaits_sheet = false;

  bool writes_status = false;
  bool writes_reserved = false;

  /// All of it, and the data up to its last byte that is not null.
  std::string_view image;
  std::string_view data;
};

/// `image` holds at least the arguments, and must outlive the result.
Cram read_cram(std::string_view image);

/// How characters are set across the line (5.3.1, 5.3.3).
struct Density {
  std::string_view name;
  /// In encoder lines: a whole character, and the step between its columns if it has seven or nine.
  int cell = 0;
  int step_of_seven = 0;
  int step_of_nine = 0;
  /// Inches a second.
  double speed = 0;
  /// In characters an inch, on a standard print controller (6.2.1).
  double standard_pitch = 0;
};

/// Null for the values that 5.2.12 calls "not used".
const Density* find_density(const Cram& cram);

/// 5.3.2.
struct GraphicsMode {
  std::string_view name;
  double speed = 0;
  bool all_points = false;
  /// The last three columns of every ten must be empty.
  bool has_gaps = false;
};

/// Null if byte 11 names none.
const GraphicsMode* find_graphics_mode(const Cram& cram);

}  // namespace centronics::emulator::model_350
