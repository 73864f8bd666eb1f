#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "emulator/emulator.h"
#include "emulator/listing.h"
#include "emulator/mechanism.h"
#include "emulator/rule_log.h"
#include "emulator/vfu.h"

namespace centronics::emulator {

/// The 703, with the optional VFU. Each function that obeys a command returns its meaning in words.
class Printer703 final : public Printer {
 public:
  /// Adds each command to `listing`, unless that is null. Throws std::invalid_argument for a pitch or line
  /// spacing that no 703 has.
  Printer703(const Setup& setup, Listing* listing);
  // Its parts refer to one another.
  Printer703(const Printer703&) = delete;
  Printer703& operator=(const Printer703&) = delete;

  void receive(std::string_view bytes) override;
  void end_job() override;
  [[nodiscard]] const Paper& paper() const override { return paper_; }
  [[nodiscard]] Paper take_paper() && override { return std::move(paper_); }

 private:
  void take(char byte);
  void take_vfu_byte(char byte);
  /// Lists the command in hand, which is then over.
  void finish(std::string meaning);
  std::string control(char byte);
  void add_character(char byte);
  void print_line();
  std::string load_vfu();
  std::string vfu_skip(Vfu::Skip skip);
  /// Goes to the channel's next stop, or without one to the next multiple of `spacing` lines.
  void skip_to(int channel, int spacing);
  /// Obeys a command to move the paper.
  void move(int lines, Feed how);
  void feed(int lines, Feed how);

  Setup setup_;
  Transcript transcript_;
  Paper paper_;
  RuleLog log_{paper_, setup_.other_readings};
  /// One step is one line.
  Mechanism mechanism_{paper_, log_, static_cast<double>(setup_.switched_lines_per_inch)};
  Vfu vfu_;
  std::size_t offset_ = 0;
  /// The command in hand, where it began, and the entries of a VFU load.
  std::string command_;
  std::size_t start_ = 0;
  std::string entries_;
  std::string buffer_;
  int form_length_ = 66;
  int line_ = 1;
  bool elongated_ = false;
  /// The line filled and printed itself, and the host has not ended it yet.
  bool filled_ = false;
};

}  // namespace centronics::emulator
