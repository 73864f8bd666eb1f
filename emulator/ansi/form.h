#pragma once

#include <optional>

#include "emulator/ansi/dialect.h"
#include "emulator/ansi/tab_stops.h"
#include "emulator/mechanism.h"
#include "emulator/rule_log.h"
#include "emulator/vfu.h"

namespace centronics::emulator::ansi {

/// Fanfold steps (351 manual, table A-2). Cut sheets take fewer steps for the same distances.
inline constexpr int steps_per_inch = 120;

/// Where the printer believes itself to be on the form. It counts lines, from 1, and not inches.
class Form {
 public:
  Form(const Dialect& dialect, const Setup& setup, Mechanism& mechanism, RuleLog& log);

  void set_lines_per_inch(int lines) {
    steps_per_line_ = steps_per_inch / lines;
    clear_margins();
  }
  /// Makes the current line the first.
  void set_length(int lines);
  /// 0 keeps a margin. False if the margins do not fit the form.
  bool set_margins(int top, int bottom);
  void clear_margins();
  /// Sets the length and the vertical tab stops too.
  void load_vfu(const Vfu& vfu);

  void line_feed();
  void graphics_feed();
  void form_feed();
  void vertical_tab();
  void reverse_feed(int lines);
  /// False if the channel is not loaded.
  bool skip_to_channel(int channel);
  /// +1 for ESC K, -1 for ESC L.
  void shift_script(int direction);
  /// Moves on to the top margin if the current line is outside the margins.
  void enter_margins();

  [[nodiscard]] bool outside_margins() const { return line_ < top_ || line_ > bottom_; }
  [[nodiscard]] bool between_graphics_feeds() const { return half_fed_; }
  [[nodiscard]] bool off_the_line() const { return half_fed_ || script_ != 0; }
  [[nodiscard]] int line() const { return line_; }
  [[nodiscard]] double inches() const {
    return static_cast<double>(length_ * steps_per_line_) / steps_per_inch;
  }
  TabStops& tabs() { return tabs_; }

 private:
  void move(int steps, Feed how);
  /// Lines past the form's length lie on the next form.
  void slew_to(int line);
  /// Counts on to such a line. Past the last, a cut sheet is ejected and the next is loaded.
  void count_to(int line);
  [[nodiscard]] int script_steps() const;

  Dialect dialect_;
  Mechanism& mechanism_;
  RuleLog& log_;
  TabStops tabs_;
  Vfu vfu_;
  int steps_per_line_ = steps_per_inch / 6;
  int length_ = 66;
  int top_ = 1;
  int bottom_ = 66;
  int line_ = 1;
  int script_ = 0;
  bool half_fed_ = false;
  bool cut_sheets_;
  std::optional<double> sheet_length_;
  int sheets_ejected_ = 0;
};

}  // namespace centronics::emulator::ansi
