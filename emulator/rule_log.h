#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "emulator/emulator.h"

namespace centronics::emulator {

/// Notes on the paper which rules the bytes broke and which open points they met.
class RuleLog {
 public:
  RuleLog(Paper& paper, OpenPointNames other_readings)
      : paper_(paper), other_readings_(std::move(other_readings)) {}

  /// Names the byte that is being obeyed.
  void at(std::size_t offset) { offset_ = offset; }
  /// `rule` must hold nothing of the job, so that the log stays short whatever the bytes are.
  void broke(std::string_view rule);
  /// As broke(), for a command that then has no effect. Returns its meaning for the listing.
  std::string refuse(std::string_view rule);
  void infer(std::string_view inference) { paper_.inferences.insert(std::string(inference)); }
  /// Whether an open point is read the other way.
  [[nodiscard]] bool is_other(std::string_view point) const { return other_readings_.contains(point); }
  /// The same, where the bytes meet the point.
  bool meets_other(std::string_view point) {
    infer(point);
    return is_other(point);
  }

 private:
  Paper& paper_;
  OpenPointNames other_readings_;
  std::size_t offset_ = 0;
};

}  // namespace centronics::emulator
