#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>

#include "encoder/encoder.h"

namespace centronics {

/// Spells the commands of the 351, 352 and 353, and remembers what they leave set, so that none is sent
/// twice.
class AnsiWriter {
 public:
  AnsiWriter(const PrintSettings& settings, ByteSink& sink) : settings_(settings), sink_(sink) {}

  /// Brings a printer in any state to plain text at 10 cpi and 6 lpi, without moving its top of form.
  void reset();
  /// Undoes whatever has changed since reset().
  void restore();

  void set_line_spacing(Steps spacing);
  [[nodiscard]] Steps line_spacing() const { return spacing_; }
  /// Also makes the current line the first.
  void set_form_length(int lines);

  void enter_graphics();
  /// Prints one band of six-pin columns. With automatic LF on, that feeds half a line.
  void print_band(std::span<const std::uint8_t> band);
  void leave_graphics();
  [[nodiscard]] bool in_graphics() const { return in_graphics_; }

  void half_line_down();
  void half_line_up();
  void put(char code) { bytes_ += code; }

  /// Marks the end of a line: a place at which the bytes so far may be handed on.
  void end_of_line();
  void flush();

 private:
  void sequence(std::initializer_list<int> numbers, char final);
  void invoke_primary_set();

  PrintSettings settings_;
  ByteSink& sink_;
  std::string bytes_;
  Steps spacing_;
  bool in_graphics_ = false;
  /// The column at which the last graphics pass left the head.
  int head_ = 0;
};

}  // namespace centronics
