#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "emulator/emulator.h"
#include "emulator/listing.h"
#include "emulator/mechanism.h"
#include "emulator/rule_log.h"
#include "emulator/sprinter/power_supply.h"

namespace centronics::emulator::sprinter {

/// A later Sprinter 40 that does not wrap. Each function that obeys a command returns its meaning in words.
class SprinterPrinter final : public Printer {
 public:
  /// Adds each command to `listing`, unless that is null.
  SprinterPrinter(const Setup& setup, Listing* listing);
  // Its parts refer to one another.
  SprinterPrinter(const SprinterPrinter&) = delete;
  SprinterPrinter& operator=(const SprinterPrinter&) = delete;

  void receive(std::string_view bytes) override;
  void receive_file(std::string_view bytes) override;
  void pause() override;
  void end_job() override;
  [[nodiscard]] const Paper& paper() const override { return paper_; }
  [[nodiscard]] Paper take_paper() && override { return std::move(paper_); }

 private:
  /// The graphics since BEL.
  struct Block {
    std::size_t offset = 0;
    std::size_t rows = 0;
    std::size_t dots = 0;
  };

  void take(char byte);
  /// Lists the command in hand, which is then over.
  void finish(std::string meaning);
  std::string control(char byte);
  std::string control(char byte, int number);
  std::string print_line(char byte);
  std::string form_feed();
  std::string enter_graphics();
  void add_dots(char byte, Block& block);
  void expect_empty_line();
  void feed_lines(int lines);
  void skip_fold();
  void feed_without_graphics(int rows);
  void feed(int rows);

  [[nodiscard]] double across(int dots) const { return dots / columns_an_inch_; }

  bool auto_fanfold_;
  Transcript transcript_;
  Paper paper_;
  RuleLog log_;
  double columns_an_inch_;
  double rows_an_inch_;
  int stopping_rows_;
  Mechanism mechanism_{paper_, log_, rows_an_inch_};
  PowerSupply supply_{log_};
  std::size_t offset_ = 0;
  /// The command in hand, and where it began.
  std::string command_;
  std::size_t start_ = 0;
  /// A line of text, or a row of graphics.
  std::string buffer_;
  std::optional<Block> block_;
  /// The code that has just printed a line, while it may still be the first of a pair.
  std::optional<char> unpaired_;
  static constexpr int power_up_speed = 4;
  int lines_per_second_ = power_up_speed;
  int page_rows_;
  /// Counted from the page's first printed line.
  int row_ = 0;
};

}  // namespace centronics::emulator::sprinter
