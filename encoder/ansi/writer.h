#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "encoder/ansi/codes.h"
#include "encoder/encoder.h"
#include "encoder/passes.h"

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
  /// Also makes the current line the first.
  void set_form_length(int lines);
  void set_margins(int top, int bottom) { put(ansi::sequence({top, bottom}, ansi::Command::margins)); }
  /// Slews down to a line of the current form.
  void tab_to_line(int line);

  /// Prints one pass of text. With automatic LF on, that feeds a line.
  void print_pass(const Pass& pass, const std::optional<TextGrid>& grid);

  /// Call it between pages.
  void print_dots_both_ways(bool both_ways);
  void enter_graphics();
  /// Prints one band of six-pin columns. With automatic LF on, that feeds half a line.
  void print_band(std::span<const std::uint8_t> band);
  void leave_graphics();
  [[nodiscard]] bool in_graphics() const { return in_graphics_; }

  void half_line_down() { put(ansi::escaped(ansi::escape::half_line_down)); }
  void half_line_up() { put(ansi::escaped(ansi::escape::half_line_up)); }
  void put(char code) { bytes_ += code; }
  void put(std::string_view codes) { bytes_ += codes; }

  /// Marks the end of a line: a place at which the bytes so far may be handed on.
  void end_of_line();
  void flush();

 private:
  void print_columns(std::span<const std::uint8_t> band, bool shifted);
  void invoke_primary_set();
  void load_font(const DotFont& font);
  void set_pitch(Ticks pitch);
  void set_country(Country country);
  void set_face(Face face, Ticks pitch);
  void set_underline(bool on);
  void set_tabs(const std::vector<int>& columns);
  /// Returns where the head then is, which without free spacing is the nearest whole column.
  Ticks move_head(Ticks from, const TextRun& run, const std::optional<TextGrid>& grid);

  PrintSettings settings_;
  ByteSink& sink_;
  std::string bytes_;

  Steps spacing_;
  Ticks pitch_;
  Country country_ = Country::any;
  bool underlined_ = false;
  /// The sequence that named the alternate set; empty until we name one.
  std::string designated_;
  bool shifted_ = false;
  /// Unset while the printer has the stops that its owner gave it.
  std::optional<std::vector<int>> tabs_;
  bool vertical_tabs_changed_ = false;
  bool in_graphics_ = false;
  bool dots_both_ways_ = settings_.both_ways;
  /// The column at which the last graphics pass left the head.
  int head_ = 0;
};

}  // namespace centronics
