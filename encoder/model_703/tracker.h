#pragma once

#include <set>

#include "encoder/format_unit_tracker.h"
#include "encoder/stream_tracker.h"

namespace centronics {

class Tracker703 final : public StreamTracker {
 public:
  Tracker703(const PrintSettings& settings, double form_length);

  Boundary follow(char byte) override;
  [[nodiscard]] std::string closing() override;

 private:
  PrintSettings settings_;
  PaperPosition paper_;
  FormatUnitTracker format_unit_;
  std::set<int> tabs_;
  int held_ = 0;
  int capacity_ = line_capacity_703;
};

}  // namespace centronics
