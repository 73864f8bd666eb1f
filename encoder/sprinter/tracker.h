#pragma once

#include "encoder/stream_tracker.h"

namespace centronics {

class SprinterTracker final : public StreamTracker {
 public:
  SprinterTracker(const PrintSettings& settings, double form_length)
      : settings_(settings), form_length_(form_length) {}

  Boundary follow(char byte) override;
  void pause() override {
    if (plotted_) rows_ += settings_.stopping_rows;
    plotted_.reset();
  }
  /// In graphics, a pause must come first.
  [[nodiscard]] std::string closing() override;

 private:
  PrintSettings settings_;
  double form_length_;
  /// Rows of dots that the paper has moved.
  long rows_ = 0;
  /// The code whose argument comes next, and the line end that could absorb a different one; or 0.
  char command_ = 0;
  char line_end_ = 0;
  /// In graphics: the bytes since BEL.
  std::optional<std::size_t> plotted_;
  bool holds_text_ = false;
  bool slowed_ = false;
};

}  // namespace centronics
