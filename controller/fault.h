#pragma once

#include <cstdint>

namespace centronics::cram {

/// Why a frame is refused.
enum class Fault : std::uint8_t {
  none,
  // Found by FrameReader.
  stray_bytes,
  bad_length,
  bad_checksum,
  cut_short,
  // Found by check_image.
  reserved_bits,
  test_or_override,
  too_many_steps,
  reverse_too_far,
  unknown_mode,
  unknown_pitch,
  wide_matrix,
  data_without_print,
  styled_graphics,
  line_too_long,
  adjacent_dots,
  dots_in_gap,
  reserved_code,
  font_with_events,
  adjacent_dots_in_font,
  // Found by Controller.
  no_generator,
  no_font,
  font_load_failed,
  // Found by check_dense_image.
  bad_dense_line,
  // Found by Controller at power-up. No frame is dropped for it.
  self_test_failed,
};

/// A phrase in lower case with no full stop, to follow "The frame was refused: ".
const char* describe(Fault fault) noexcept;

}  // namespace centronics::cram
