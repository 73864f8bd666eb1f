#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "emulator/emulator.h"

namespace centronics::emulator {

/// Takes the paper from a printer that stays on, form by form, so that only the form in hand is in memory.
class OutputTray {
 public:
  struct Sheet {
    /// Counted from 1.
    int number = 0;
    /// Its marks, from its own top.
    Paper paper;
  };

  /// `printer` must outlive the tray. `form_length` is in inches.
  OutputTray(Printer& printer, double form_length) : printer_(printer), form_length_(form_length) {}

  /// The forms that have left the printer since the last call. With `unfinished`, also a copy of any inked
  /// form that has not.
  std::vector<Sheet> collect(bool unfinished);
  /// The rules found broken by collect() since the last call.
  std::vector<BrokenRule> take_broken_rules();

 private:
  [[nodiscard]] int form_at(double y) const;
  void sort_marks(const Paper& paper);
  void drop_overstrikes();

  Printer& printer_;
  double form_length_;
  /// By form, counted from 0.
  std::map<int, Paper> forms_;
  int finished_ = 0;
  std::size_t new_marks_ = 0;
  std::vector<BrokenRule> broken_rules_;
};

}  // namespace centronics::emulator
