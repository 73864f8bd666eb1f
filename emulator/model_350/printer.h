#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

#include "emulator/emulator.h"
#include "emulator/listing.h"
#include "emulator/mechanism.h"
#include "emulator/model_350/character_generator.h"
#include "emulator/model_350/cram.h"
#include "emulator/model_350/frame_reader.h"
#include "emulator/rule_log.h"

namespace centronics::emulator::model_350 {

/// A 350 behind a format controller that hands over every frame with a good CRC, however harmful.
class Printer350 final : public Printer, private FrameReader::Listener {
 public:
  /// Adds each frame to `listing`, unless that is null.
  Printer350(const Setup& setup, Listing* listing);
  // Its parts refer to one another.
  Printer350(const Printer350&) = delete;
  Printer350& operator=(const Printer350&) = delete;

  void receive(std::string_view bytes) override;
  void end_job() override;
  [[nodiscard]] const Paper& paper() const override { return paper_; }
  [[nodiscard]] Paper take_paper() && override { return std::move(paper_); }

 private:
  /// A step is a whole number of these on either kind of paper.
  static constexpr int units_per_inch = 1080;

  void frame(std::size_t offset, std::string_view image) override;
  void discard(std::size_t offset, std::string_view rule) override;
  /// Logs the rule, and lists it under its frame.
  void broke(std::string_view rule);
  void load_font(const Cram& cram);
  void run_events(const Cram& cram);
  void move(const Motion& motion, bool cut_sheet);
  void print_pins(const Cram& cram);
  void print_characters(const Cram& cram);
  std::optional<Matrix> look_up(unsigned char code, const Cram& cram, const Density& density);
  /// Runs the head over data whose bytes are each `cell` inches wide.
  void pass(const Cram& cram, double cell, double speed, bool one_way);

  [[nodiscard]] double columns_an_inch() const;

  bool has_generator_;
  bool cut_sheets_;
  std::optional<double> measured_columns_;
  Listing* listing_;
  Paper paper_;
  RuleLog log_;
  Mechanism mechanism_{paper_, log_, units_per_inch, pin_spacing};
  FrameReader reader_{*this};
  std::array<std::optional<CharacterGenerator>, 4> generators_;
  /// Where the paper stands, and the furthest that it has been.
  long long position_ = 0;
  long long furthest_ = 0;
};

}  // namespace centronics::emulator::model_350
