#pragma once

#include <optional>

#include "encoder/dot_font.h"
#include "encoder/model.h"

namespace centronics {

/// What an encoder must know besides the pages: how the printer is set, and how the job is to run.
struct PrintSettings {
  const Model* model = &default_model();
  bool cut_sheets = false;
  /// The printer feeds by itself after a CR that prints something.
  bool auto_line_feed = false;
  /// Off: the job starts wherever the paper stands, stops after its last line, and keeps the top of form.
  bool eject = true;
  bool both_ways = false;

  /// A 353 that is set to ANSI, and not to the factory's 703 mode.
  bool ansi_mode = false;
  /// On a 353 or a 703: load the form into the vertical format unit, and skip by it.
  bool vertical_format = false;
  /// On a 353: send blocks between STX and ETX.
  bool page_mode = false;
  /// On a 353: what Face::downloaded prints.
  std::optional<DotFont> font;

  /// How a 703 is built and switched.
  bool lower_case = true;
  Ticks fitted_pitch = ten_cpi;
  Steps switched_spacing = six_lpi;

  /// On the Sprinter: the paper has no forms, lines end at the right, and lines a second (0 leaves it alone).
  bool roll = false;
  bool flush_right = false;
  int speed = 0;

  [[nodiscard]] const PaperPath& paper_path() const { return cut_sheets ? model->cut_sheet : model->fanfold; }
  /// How many dot columns the head reaches.
  [[nodiscard]] int columns() const {
    return static_cast<int>(paper_path().reach * model->grid.across + 1e-6);
  }
  /// Whether a line can be struck more than once.
  [[nodiscard]] bool can_overprint() const {
    return !auto_line_feed && model->language != Language::sprinter;
  }
};

}  // namespace centronics
