#pragma once

#include <optional>
#include <string>

#include "encoder/stream_tracker.h"

namespace centronics {

/// Follows frames that have been checked.
class Tracker350 final : public StreamTracker {
 public:
  Tracker350(const PrintSettings& settings, double form_length)
      : eject_(settings.eject), cut_sheets_(settings.cut_sheets), form_length_(form_length) {}

  Boundary follow(char byte) override;
  /// Only between frames: half a frame cannot be closed, and the controller drops it.
  [[nodiscard]] std::string closing() override;

  [[nodiscard]] int sheets_asked() const override { return sheets_asked_; }

 private:
  void obey();

  bool eject_;
  bool cut_sheets_;
  double form_length_;
  std::string frame_;
  int sheets_asked_ = 0;
  /// Steps from the job's start to where the paper stands, and to its lowest printed line if there is one.
  long steps_ = 0;
  std::optional<long> printed_at_;
};

}  // namespace centronics
