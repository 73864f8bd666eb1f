// Input: a byte for the model, a byte for its switches, and then whatever the printer is sent.
#include "emulator/emulator.h"

#include <array>
#include <cmath>

#include "emulator/serial_printer.h"
#include "encoder/model.h"
#include "fuzz/checksums.h"
#include "fuzz/harness.h"

namespace centronics::fuzz {
namespace {

emulator::Setup take_setup(std::string_view& input) {
  const Model& model = all_models()[take_byte(input) % all_models().size()];
  const unsigned switches = take_byte(input);
  const auto on = [switches](int bit) { return (switches >> bit & 1) != 0; };
  return {.model = std::string(model.id),
          .auto_line_feed = on(0),
          .ansi_mode = on(1),
          .cut_sheets = on(2) && model.cut_sheet.exists(),
          .lower_case_rom = on(3),
          .fitted_pitch = std::array{10.0, 12.0, 15.0}[(switches >> 6) % 3],
          .switched_lines_per_inch = on(4) ? 8 : 6,
          .auto_fanfold = on(5),
          .character_generator = !on(5)};
}

emulator::Paper print_in_pieces(const emulator::Setup& setup, std::string_view bytes, std::size_t piece) {
  const auto printer = make_printer(setup);
  for (std::size_t at = 0; at < bytes.size(); at += piece) printer->receive(bytes.substr(at, piece));
  printer->end_job();
  return std::move(*printer).take_paper();
}

void try_serial(const emulator::Setup& setup, std::string_view bytes) {
  const auto printer = make_printer(setup);
  emulator::SerialPrinter port(*printer, emulator::serial_input(setup.model));
  for (const char byte : bytes) {
    while (port.busy()) port.run(60);
    port.receive({&byte, 1});
  }
  while (!port.idle()) port.run(60);
  require(port.lost() == 0, "a host that waits while the printer is busy loses nothing");
}

}  // namespace

void try_input(std::string_view input) {
  const emulator::Setup setup = take_setup(input);
  const std::string bytes = setup.model == "350" ? with_checksums(input) : std::string(input);
  const emulator::Paper paper = print_in_pieces(setup, bytes, bytes.size());
  require(paper == print_in_pieces(setup, bytes, 1), "it does not matter how the bytes are divided");
  require(std::isfinite(paper.fed) && std::isfinite(paper.seconds) && paper.seconds >= 0,
          "the paper's travel and the time are numbers");
  if (find_model(setup.model)->serial.buffer > 0) try_serial(setup, bytes);
  for (const emulator::Command& command : explain(setup, bytes)) {
    require(command.offset <= bytes.size(), "a command lies within the file");
    for (const unsigned char c : command.code + command.meaning)
      require(c >= ' ' && c != 0x7F, "a listing cannot drive a terminal");
  }
}

}  // namespace centronics::fuzz
