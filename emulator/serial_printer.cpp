#include "emulator/serial_printer.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "emulator/codes.h"
#include "emulator/model_350/frame_reader.h"

namespace centronics::emulator {

SerialInput serial_input(std::string_view model) {
  // 353 specification, 3.2.2.2.1. The 351's manual gives only the size (9.1), so it gets the 353's margins.
  constexpr std::size_t free_when_busy = 512;
  constexpr std::size_t held_when_ready = 256;
  const auto buffered = [](std::size_t size) {
    return SerialInput{.buffer = size,
                       .busy_at = size - free_when_busy,
                       .ready_at = held_when_ready,
                       .answers_status = true};
  };
  if (model == "353") return buffered(4096);
  if (model == "351" || model == "351-3" || model == "352") return buffered(2048);
  // The controller holds the next frame while one prints, and whatever is on the wire when it says XOFF.
  if (model == "350") {
    constexpr std::size_t frame = model_350::longest_frame;
    return {.buffer = frame + free_when_busy, .busy_at = frame, .ready_at = held_when_ready, .data_bits = 8};
  }
  // The line itself is held by the Printer.
  if (model == "sprinter40") return {.buffer = 1, .busy_at = 1, .data_bits = 8, .one_line = true};
  throw std::invalid_argument("The " + std::string(model) +
                              " has no serial port to emulate. Use `centronics preview` for it.");
}

void SerialPrinter::receive(std::string_view bytes) {
  for (const char received : bytes) {
    const char byte = input_.data_bits == 7 ? seven_bits(received) : received;
    if (std::exchange(after_dle_, false)) {
      if (byte == code::enq) {
        // 351 manual, 10.2.
        constexpr int paper_out_bit = 1;
        constexpr int buffer_full_bit = 4;
        reply(code::dle);
        reply(static_cast<char>((paper_out_ ? paper_out_bit : 0) | (full_ ? buffer_full_bit : 0)));
        continue;
      }
      store(code::dle);
    }
    after_dle_ = byte == code::dle && input_.answers_status;
    if (!after_dle_) store(byte);
  }
}

void SerialPrinter::receive_late(std::string_view bytes) {
  for (const char byte : bytes) {
    ++extra_room_;
    receive({&byte, 1});
  }
}

void SerialPrinter::store(char byte) {
  if (input_.one_line ? busy() : buffer_.size() >= input_.buffer + extra_room_) {
    ++lost_;
    return;
  }
  buffer_.push_back(byte);
  run(0);
}

void SerialPrinter::run(double seconds) {
  work_left_ -= seconds;
  while (work_left_ <= 0 && !paper_out_ && !buffer_.empty()) {
    const double before = printer_.paper().seconds;
    printer_.receive({&buffer_.front(), 1});
    printed_ += buffer_.front();
    buffer_.pop_front();
    work_left_ += printer_.paper().seconds - before;
    constexpr double hair = 1e-6;
    paper_out_ = paper_ends_at_ && printer_.paper().fed + hair >= *paper_ends_at_;
  }
  work_left_ = std::max(work_left_, 0.0);
  update_handshake();
}

void SerialPrinter::run_out_after(double inches) {
  paper_ends_at_ = printer_.paper().fed + inches;
  paper_out_ = inches <= 0;
  update_handshake();
}

void SerialPrinter::reload() {
  paper_ends_at_.reset();
  paper_out_ = false;
  run(0);
}

void SerialPrinter::update_handshake() {
  full_ = full_ ? buffer_.size() > input_.ready_at : buffer_.size() >= input_.busy_at;
  if (buffer_.size() <= input_.ready_at && (said_xoff_ || buffer_.empty())) extra_room_ = 0;
  if (input_.one_line || busy() == said_xoff_) return;
  said_xoff_ = busy();
  reply(said_xoff_ ? code::dc3 : code::dc1);
}

void SerialPrinter::reply(char byte) {
  // After seven data bits comes a stop bit, which is a one.
  replies_ += input_.data_bits == 7 ? static_cast<char>(byte | 0x80) : byte;
}

std::string SerialPrinter::take_replies() { return std::exchange(replies_, {}); }

std::string SerialPrinter::take_printed() { return std::exchange(printed_, {}); }

}  // namespace centronics::emulator
