#include "controller/check.h"

namespace centronics::cram {
namespace {

/// The carriage's encoder has 600 lines an inch, and a column of graphics takes six (5.3).
constexpr std::size_t lines_per_column = 6;

/// A character's width in encoder lines (5.3.1), or 0 for a pitch that is not used.
std::size_t lines_per_character(Image image) {
  if (image.has(density, high_density)) return 60;
  switch (image[density] & pitch_mask) {
    case pitch_10: return 60;
    case pitch_12: return 50;
    case pitch_13_3: return 45;
    case pitch_15: return 40;
    case pitch_16_67: return 36;
    default: return 0;
  }
}

bool is_zero(Image image, std::size_t from, std::size_t to) {
  for (std::size_t at = from; at < to; ++at) {
    if (image[at] != 0) return false;
  }
  return true;
}

/// The head does not travel over trailing nulls (5.5).
std::size_t line_length(Image image) {
  std::size_t end = image.size();
  while (end > data && image[end - 1] == 0) --end;
  return end - data;
}

std::size_t columns_in_reach(Image image) {
  return image.has(options, cut_sheet) ? max_cut_sheet_columns : max_columns;
}

Fault check_arguments(Image image, bool allows_dense) {
  if (!is_zero(image, status, reverse_before) || image[self_test_result] != 0 ||
      !is_zero(image, reserved, matrix_size) || image.has(density, unused_density_bit) ||
      (image[options] & ~cut_sheet) != 0) {
    return Fault::reserved_bits;
  }
  if (image.has(command, self_test | override_paper_out)) return Fault::test_or_override;
  if ((image.word(reverse_before) | image.word(forward_before) | image.word(reverse_after) |
       image.word(forward_after)) > max_steps) {
    return Fault::too_many_steps;
  }
  if (!ReverseLimit{}.follow(image)) return Fault::reverse_too_far;
  // Also for characters: 5.3.1 names this byte, not 1F, as the one that makes them nine columns wide.
  if (image[graphics_mode] > mode_non_apa) return Fault::unknown_mode;
  // Read nine or fifteen to a character (5.4.2, 5.4.4), bytes that are safe in eights become neighbours.
  const bool dense = image.has(density, high_density);
  if (dense && (!allows_dense || image.has(density, graphics))) return Fault::wide_matrix;
  const bool names_dense_matrix =
      dense && prints_characters(image) && image[matrix_size] == dense_glyph_bytes;
  if (image[matrix_size] > glyph_columns && !names_dense_matrix) return Fault::wide_matrix;
  if (!image.has(density, graphics) && lines_per_character(image) == 0) return Fault::unknown_pitch;
  return Fault::none;
}

/// No two bytes running share a pin, so the font is safe wherever the printer takes a character to start.
Fault check_dense_font(Image image) {
  for (std::size_t at = 0; at < size; ++at) {
    if (image.has((at + 1) % size, image[at])) return Fault::adjacent_dots_in_font;
  }
  return Fault::none;
}

/// A null within the line might print the arguments of the font's load, which lie under code 0.
Fault check_dense_line(Image image) {
  if (image.has(command, expand)) return Fault::bad_dense_line;
  bool started = false;
  const std::size_t end = data + line_length(image);
  for (std::size_t at = data; at < end; ++at) {
    started = started || image[at] != 0;
    if (started && (image[at] < first_code || image[at] > last_dense_code)) return Fault::bad_dense_line;
  }
  return Fault::none;
}

Fault check_font(Image image) {
  // A load ignores all events (5.2.12), and the first step counts would become the dots of the null code.
  if (!is_zero(image, reverse_before, command) || (image[command] & ~generator_mask) != 0 ||
      !is_zero(image, reverse_after, self_test_result)) {
    return Fault::font_with_events;
  }
  if (image.has(density, high_density)) return check_dense_font(image);
  for (std::size_t glyph = data; glyph < image.size(); glyph += glyph_bytes) {
    for (std::size_t column = 1; column < glyph_columns; ++column) {
      if (image.has(glyph + column, image[glyph + column - 1])) return Fault::adjacent_dots_in_font;
    }
    const unsigned ninth_pin = image[glyph + glyph_columns] & 0x7FU;
    if ((ninth_pin & ninth_pin >> 1) != 0) return Fault::adjacent_dots_in_font;
  }
  return Fault::none;
}

Fault check_pins(Image image) {
  if (image.has(command, underline | expand)) return Fault::styled_graphics;
  const std::size_t columns = line_length(image);
  if (columns > columns_in_reach(image)) return Fault::line_too_long;
  if (image[graphics_mode] == mode_apa) return Fault::none;
  const bool has_gaps = image[graphics_mode] == mode_normal;
  for (std::size_t column = 0; column < columns; ++column) {
    const std::uint8_t pins = image[data + column];
    if (image.has(data + column + 1, pins)) return Fault::adjacent_dots;
    if (has_gaps && pins != 0 && column % cell_columns >= glyph_columns) return Fault::dots_in_gap;
  }
  return Fault::none;
}

Fault check_characters(Image image) {
  const std::size_t count = line_length(image);
  const std::uint32_t width = static_cast<std::uint32_t>(lines_per_character(image))
                              << (image.has(command, expand) ? 1 : 0);
  if (count * width > columns_in_reach(image) * lines_per_column) return Fault::line_too_long;
  if (image.has(density, high_density)) return check_dense_line(image);
  for (std::size_t at = data; at < data + count; ++at) {
    if (image[at] != 0 && image[at] < first_code) return Fault::reserved_code;
  }
  return Fault::none;
}

Fault check(Image image, bool allows_dense) {
  if (image.size() < data || image.size() > size) return Fault::bad_length;
  if (const Fault fault = check_arguments(image, allows_dense); fault != Fault::none) return fault;
  if (image.has(density, load_font)) return check_font(image);
  // Data that is not printed stays in C-RAM (5.2.1), where a later frame might print it in another mode.
  if (!image.has(command, print)) return line_length(image) == 0 ? Fault::none : Fault::data_without_print;
  return prints_characters(image) ? check_characters(image) : check_pins(image);
}

}  // namespace

Fault check_image(Image image) noexcept { return check(image, false); }

Fault check_dense_image(Image image) noexcept { return check(image, true); }

bool asks_for_sheet(Image image) noexcept {
  return image[command] == next_sheet && image.has(options, cut_sheet) && !image.has(density, load_font);
}

bool FontWidths::follow(Image image) noexcept {
  bool& dense = dense_[generator_of(image)];
  if (image.has(density, load_font)) dense = image.has(density, high_density);
  return !prints_characters(image) || dense == image.has(density, high_density);
}

bool prints_characters(Image image) noexcept {
  return image.has(command, print) && !image.has(density, graphics | load_font);
}

bool ReverseLimit::follow(Image image) noexcept {
  // A frame that claims a cut sheet has no limit, but its moves count against fanfold frames after it.
  const bool fanfold = !image.has(options, cut_sheet);
  constexpr std::uint64_t fanfold_step = 9;
  const std::uint64_t step = fanfold ? fanfold_step : 10;
  std::uint64_t behind = behind_;
  const auto move = [&](unsigned reverse, unsigned forward) {
    behind += reverse * step;
    if (fanfold && reverse != 0 && behind > max_fanfold_reverse * fanfold_step) return false;
    behind -= forward * step < behind ? forward * step : behind;
    return true;
  };
  if (!move(image.word(reverse_before), image.word(forward_before)) ||
      !move(image.word(reverse_after), image.word(forward_after))) {
    return false;
  }
  behind_ = behind;
  return true;
}

}  // namespace centronics::cram
