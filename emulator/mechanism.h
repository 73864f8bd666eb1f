#pragma once

#include "emulator/emulator.h"
#include "emulator/rule_log.h"

namespace centronics::emulator {

/// Inches between two pins of the head, on every model but the 350.
inline constexpr double pin_pitch = 1.0 / 72;

/// Inches between two rows of a character's dots.
inline double row_spacing(const Glyph& glyph) { return glyph.matrix ? glyph.matrix->row_spacing : pin_pitch; }

enum class Direction { left_to_right, either };

/// How the paper is moved: a line at a time, or in one run to a tab stop or the next form.
enum class Feed { by_line, slew };

/// The head and the paper drive, with the time that they take. Knows no printer language.
class Mechanism {
 public:
  /// The paper moves in whole steps, so that a long job gathers no rounding error.
  Mechanism(Paper& paper, RuleLog& log, double steps_per_inch, double pin_spacing = pin_pitch)
      : paper_(paper), log_(log), steps_per_inch_(steps_per_inch), pin_spacing_(pin_spacing) {}

  /// Negative steps move the paper back.
  void feed(int steps, Feed how);
  /// As feed(), at `speed` inches a second.
  void feed_at(int steps, double speed);
  /// Puts the paper so many inches from the start, in no time: a new sheet has come.
  void place(double inches);
  /// Waits for the owner to bring a cut sheet.
  void await_sheet() { paper_.sheets_awaited.push_back(paper_.fed); }
  /// Runs the head once over the inked span. Inches, and inches a second.
  void pass(double left, double right, double speed, Direction direction);
  /// Moves the head without printing.
  void seek(double x);
  /// Fires the pins whose bits are set, bit 0 on top.
  void strike(double x, unsigned pins);
  /// Prints a character on the current line, whatever its `y`.
  void type(Glyph glyph);

 private:
  Paper& paper_;
  RuleLog& log_;
  double steps_per_inch_;
  double pin_spacing_;
  long long steps_ = 0;
  double head_ = 0;
};

}  // namespace centronics::emulator
