#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "emulator/emulator.h"

namespace centronics::emulator {

/// Notes on the paper which rules the bytes broke and which inferences they needed.
class RuleLog {
 public:
  explicit RuleLog(Paper& paper) : paper_(paper) {}

  /// Names the byte that is being obeyed.
  void at(std::size_t offset) { offset_ = offset; }
  /// `rule` must hold nothing of the job, so that the log stays short whatever the bytes are.
  void broke(std::string_view rule);
  /// As broke(), for a command that then has no effect. Returns its meaning for the listing.
  std::string refuse(std::string_view rule);
  void infer(std::string_view inference) { paper_.inferences.insert(std::string(inference)); }

 private:
  Paper& paper_;
  std::size_t offset_ = 0;
};

}  // namespace centronics::emulator
