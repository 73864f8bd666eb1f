#pragma once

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

  [[nodiscard]] const PaperPath& paper_path() const { return cut_sheets ? model->cut_sheet : model->fanfold; }
};

}  // namespace centronics
