#pragma once

#include "backend/safety_check.h"
#include "encoder/sprinter/black.h"

namespace centronics {

/// Finds a Sprinter's blocks of graphics (docs/sprinter.md), and lets through those that keep to the limits
/// on black.
class SprinterCheck final : public SafetyCheck {
 public:
  /// `parallel` says that the link can carry graphics.
  explicit SprinterCheck(bool parallel) : parallel_(parallel) {}

  void take(std::string_view bytes) override;
  void end_copy() override;

 private:
  void take_text(char byte);
  void take_dots(char byte);
  void end_block();

  bool parallel_;
  /// From its BEL on; empty outside a block.
  std::string block_;
  bool after_mark_ = false;
  /// The code whose argument comes next, or 0.
  char command_ = 0;
  bool holds_text_ = false;
  int speed_ = sprinter::power_up_speed;
  bool speed_in_doubt_ = false;
  sprinter::BlackMeter meter_;
  int blocks_ = 0;
  bool warned_ = false;
};

}  // namespace centronics
