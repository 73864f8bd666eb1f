#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "emulator/ansi/character_sets.h"
#include "emulator/ansi/dialect.h"
#include "emulator/ansi/form.h"
#include "emulator/ansi/line_buffer.h"
#include "emulator/ansi/parser.h"
#include "emulator/ansi/tab_stops.h"
#include "emulator/emulator.h"
#include "emulator/listing.h"
#include "emulator/mechanism.h"
#include "emulator/rule_log.h"

namespace centronics::emulator::ansi {

/// The 351, 351-3, 352 and 353. Each function that obeys a command returns its meaning in words.
class AnsiPrinter final : public Printer {
 public:
  /// Adds each command to `listing`, unless that is null.
  AnsiPrinter(const Dialect& dialect, const Setup& setup, Listing* listing);
  // Its parts refer to one another.
  AnsiPrinter(const AnsiPrinter&) = delete;
  AnsiPrinter& operator=(const AnsiPrinter&) = delete;

  void receive(std::string_view bytes) override;
  void end_job() override;
  [[nodiscard]] const Paper& paper() const override { return paper_; }
  [[nodiscard]] Paper take_paper() && override { return std::move(paper_); }

 private:
  // printer.cpp: filling and printing the line.
  void take(const Token& token);
  std::string obey(const Token& token);
  void take_data(const Token& token);
  /// False unless the token is an ANSI sequence that the 703 mode is taken not to know.
  bool prints_as_letters(const Token& token);
  void add_character(char code);
  void add_column(char code);
  void add_gap(int width);
  void make_room(int width);
  void return_if_full(int narrowest);
  void keep_within_margins();
  void print_line();
  void carriage_return();
  void line_feed();

  // controls.cpp: control codes, and the 703 codes of the 353.
  std::string control(char byte);
  std::string horizontal_tab();
  std::string elongate();
  std::string invoke(bool alternate);
  std::string load_vfu(std::string_view entries);
  std::string vfu_skip(char command);

  // sequences.cpp: escape sequences.
  std::string escape(std::string_view sequence);
  std::string control_sequence(const Token& token);
  std::string designate(char key);
  std::string enter_graphics(Direction direction);
  std::string set_pitch(int choice);
  std::string set_line_spacing(int choice);
  std::string set_form_length(int lines);
  std::string set_margins(int top, int bottom);
  std::string set_underline(int choice);
  std::string clear_tabs(int choice);
  std::string space(int count);
  std::string reverse_feed(int lines);

  /// The width of a character of fixed pitch on this line.
  [[nodiscard]] int column_width() const { return line_.width({.pitch = pitch_}); }
  [[nodiscard]] int column() const { return line_.position() / column_width() + 1; }

  Dialect dialect_;
  bool auto_line_feed_;
  bool cut_sheets_;
  int line_length_;
  Listing* listing_;
  Paper paper_;
  RuleLog log_;
  Mechanism mechanism_{paper_, log_, steps_per_inch};
  Parser parser_{dialect_, log_};
  RamSet ram_;
  Form form_;
  LineBuffer line_{dialect_, mechanism_, log_, ram_};
  TabStops tabs_{log_, dialect_.factory, factory_columns};
  Pitch pitch_;
  /// Null while it is not known.
  const Typeface* alternate_ = nullptr;
  Direction graphics_direction_ = Direction::left_to_right;
  bool graphics_ = false;
  bool shifted_ = false;
  bool underlined_ = false;
  bool page_mode_ = false;
  /// The line filled and printed itself, and the host has not ended it yet.
  bool filled_ = false;
};

}  // namespace centronics::emulator::ansi
