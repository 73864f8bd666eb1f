#include "controller/controller.h"

namespace centronics::cram {
namespace {

/// One of the five things that a hand-over asks for, in their order (5.2.1).
struct Event {
  std::size_t address;
  std::uint8_t abort_bit;  ///< In the status byte (5.2.3).
  int direction;           ///< Of the paper; 0 for printing.
};

constexpr Event events[] = {{reverse_before, 0x40, -1},
                            {forward_before, 0x20, 1},
                            {command, 0x10, 0},
                            {reverse_after, 0x08, -1},
                            {forward_after, 0x04, 1}};
constexpr std::uint8_t any_event = 0x7C;

/// Takes out of `arguments` what the printer did before it stopped, `moved` steps further on.
void strike_out_done(std::uint8_t (&arguments)[data], std::uint8_t printer_status, int moved) {
  // Only homing the head, which comes before all five, stops with no event named (5.2.3.1).
  if ((printer_status & any_event) == 0) return;
  for (const Event& event : events) {
    const bool stopped_here = (printer_status & event.abort_bit) != 0;
    if (event.direction != 0) {
      const int steps = static_cast<int>(Image{arguments, data}.word(event.address));
      int done = stopped_here ? moved * event.direction : steps;
      if (done < 0) done = 0;
      if (done > steps) done = steps;
      moved -= done * event.direction;
      arguments[event.address] = static_cast<std::uint8_t>(steps - done);
      arguments[event.address + 1] = static_cast<std::uint8_t>((steps - done) >> 8);
    } else if (!stopped_here) {
      arguments[command] = 0;
    }
    if (stopped_here) return;
  }
}

}  // namespace

void Controller::start() noexcept {
  if (started_) return;
  started_ = true;
  const std::uint8_t result = memory_.read(self_test_result);
  // With an unused bit set it is not the printer's result, but what the RAM woke up with.
  if ((result & unused_self_test_bits) == 0 && (result & (bad_program_rom | bad_cram | bad_printer_ram)) != 0)
    panel_.self_test_failed(result);
}

void Controller::take(std::uint8_t byte) noexcept {
  for (Reading reading = reader_.take(byte); !reading.pending(); reading = reader_.next()) act_on(reading);
}

void Controller::flush() noexcept {
  for (Reading reading = reader_.finish(); !reading.pending(); reading = reader_.finish()) act_on(reading);
}

void Controller::act_on(Reading reading) noexcept {
  const Fault fault = reading.frame ? run(reader_.image()) : reading.fault;
  if (fault != Fault::none) panel_.refused(fault);
}

Fault Controller::run(Image image) noexcept {
  start();
  const std::size_t socket = generator_of(image);
  if (image.has(density, load_font)) return load(image, socket);
  if (prints_characters(image)) {
    if (sockets_.socket[socket] == Generator::none) return Fault::no_generator;
    if (sockets_.socket[socket] == Generator::ram && !loaded_[socket]) return Fault::no_font;
    if (!widths_.follow(image)) return Fault::wide_matrix;
  }
  if (!reverse_.follow(image)) return Fault::reverse_too_far;
  perform(image);
  if (asks_for_sheet(image)) panel_.wait_for_sheet();
  return Fault::none;
}

Fault Controller::load(Image image, std::size_t socket) noexcept {
  if (sockets_.socket[socket] == Generator::none) return Fault::no_generator;
  if (sockets_.socket[socket] == Generator::rom)
    return image.has(density, high_density) ? Fault::no_generator : Fault::none;
  widths_.follow(image);
  fill(image, image);
  memory_.hand_over();
  // A failed load leaves the bit set (5.2.12), and half of one font beside half of another.
  loaded_[socket] = (memory_.read(density) & load_font) == 0;
  return loaded_[socket] ? Fault::none : Fault::font_load_failed;
}

void Controller::perform(Image image) noexcept {
  std::uint8_t arguments[data];
  for (std::size_t at = 0; at < data; ++at) arguments[at] = image[at];
  while (true) {
    fill({arguments, data}, image);
    memory_.hand_over();
    const std::uint8_t printer_status = memory_.read(status);
    if ((printer_status & aborted) == 0) return;
    // The count began at zero, as every image's does.
    const auto moved =
        static_cast<std::int16_t>(memory_.read(steps_moved) | unsigned{memory_.read(steps_moved + 1)} << 8);
    strike_out_done(arguments, printer_status, moved);
    // The head may have jammed, or been pushed aside to load paper.
    arguments[command] |= home;
    panel_.wait_for_operator(printer_status);
  }
}

void Controller::fill(Image arguments, Image image) noexcept {
  for (std::size_t at = 0; at < data; ++at) memory_.write(at, arguments[at]);
  // To the end, since power-up and an abort leave data that the printer would take as part of this line.
  const bool has_data = arguments.has(command, print) || arguments.has(density, load_font);
  for (std::size_t at = data; at < size; ++at) memory_.write(at, has_data ? image[at] : 0);
}

}  // namespace centronics::cram
