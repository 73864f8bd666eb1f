// Input: a byte for the model, a byte for where a 350 stops, and then a printer-ready file.
#include "backend/safety_check.h"
#include "controller/controller.h"
#include "emulator/emulator.h"
#include "fuzz/checksums.h"
#include "fuzz/harness.h"
#include "tests/controller/simulated_350.h"

namespace centronics::fuzz {
namespace {

class Operator final : public cram::Panel {
  void refused(cram::Fault fault) noexcept override {
    require(fault != cram::Fault::none, "a refusal has a cause");
  }
  void wait_for_operator(std::uint8_t /*printer_status*/) noexcept override {}
};

/// Stands for a parallel port before a safety check, which sends nothing itself.
class IdleLink final : public Link, PacedLink {
  [[nodiscard]] std::size_t piece_size() const override { return 1; }
  PacedLink* paced() override { return this; }
  std::size_t send(std::string_view /*bytes*/, Boundary /*place*/) override { return 0; }
  std::size_t rush(std::string_view /*bytes*/) override { return 0; }
  void rest(Duration /*time*/) override {}
  bool drain(Boundary /*place*/) override { return true; }
  [[nodiscard]] PrinterStatus status() const override { return {}; }
};

void try_controller(std::string_view bytes, unsigned stop) {
  using cram::Generator;
  test::Simulated350 printer;
  if (stop % 8 < 6) printer.stop = {static_cast<int>(stop % 8)};
  printer.generator_is_writable = stop < 0xF0;
  Operator panel;
  cram::Controller controller(printer, panel, {{Generator::ram, Generator::ram, Generator::none}});
  for (const char byte : bytes) controller.take(static_cast<std::uint8_t>(byte));
  controller.flush();
  require(!printer.harmed, "the controller hands over no unsafe image");
}

std::string through_check(const Model& model, std::string_view bytes) {
  IdleLink link;
  const auto check = make_safety_check({.model = &model}, link);
  bool refused = false;
  try {
    check->take(bytes);
    check->end_copy();
  } catch (const PortError& refusal) {
    require(refusal.kind() == PortError::Kind::bad_job, "a refused file is a bad job");
    refused = true;
  }
  std::string approved;
  for (const CheckedBytes& piece : check->approved()) approved += piece.bytes;
  require(refused ? bytes.starts_with(approved) : bytes == approved, "a check loses and changes no byte");
  return approved;
}

void require_harmless(std::string_view frames) {
  for (const auto& broken : emulator::print({.model = "350"}, frames).broken_rules) {
    for (const char* harm : {"head damage", "fanfold is fed back", "longer than", "CRC"})
      require(broken.rule.find(harm) == std::string::npos, broken.rule);
  }
}

}  // namespace

void try_input(std::string_view input) {
  const Model& model = all_models()[take_byte(input) % all_models().size()];
  const unsigned stop = take_byte(input);
  const bool framed = model.language == Language::model_350;
  const std::string bytes = framed ? with_checksums(input) : std::string(input);
  if (framed) try_controller(bytes, stop);

  const std::string approved = through_check(model, bytes);
  const auto tracker = make_stream_tracker(
      {.model = &model, .auto_line_feed = (stop & 8) != 0, .ansi_mode = (stop & 16) != 0}, 11);
  Boundary place = Boundary::between_sequences;
  for (const char byte : approved) place = tracker->follow(byte);
  const std::string closing = tracker->closing();
  if (!framed) return;
  require(place != Boundary::inside_sequence, "the check clears whole frames");
  require(through_check(model, approved + closing) == approved + closing, "a job's closing passes the check");
  require_harmless(approved + closing);
}

}  // namespace centronics::fuzz
