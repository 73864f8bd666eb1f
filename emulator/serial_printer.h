#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>

#include "emulator/emulator.h"

namespace centronics::emulator {

/// A model's serial input. Sizes in bytes.
struct SerialInput {
  std::size_t buffer = 0;
  /// It is busy from when it holds `busy_at` until it is down to `ready_at`.
  std::size_t busy_at = 0;
  std::size_t ready_at = 0;
  int data_bits = 7;
  /// It takes DLE ENQ out of the stream, and answers it.
  bool answers_status = false;
  /// It has only a busy line, and hears nothing while it prints.
  bool one_line = false;
};

/// As from the factory. Throws std::invalid_argument for a model that has no serial port.
SerialInput serial_input(std::string_view model);

/// The buffer and the handshake in front of a Printer. Its time passes only in run().
class SerialPrinter {
 public:
  /// `printer` must outlive this.
  SerialPrinter(Printer& printer, const SerialInput& input) : printer_(printer), input_(input) {}

  /// These bytes come off the wire now.
  void receive(std::string_view bytes);
  /// The same, for bytes that the caller was late to fetch. The host heard no XOFF in time, so they are not
  /// held against it: the buffer is that much larger until the printer is next ready.
  void receive_late(std::string_view bytes);
  /// Prints for so many modelled seconds.
  void run(double seconds);

  /// The paper ends after so many more inches; with 0, now.
  void run_out_after(double inches);
  /// Loads paper without an end.
  void reload();

  /// What the printer has sent since the last call, as a host set to 8 bits reads it.
  std::string take_replies();
  /// The bytes that it has obeyed since the last call.
  std::string take_printed();

  /// What a busy line would show.
  [[nodiscard]] bool busy() const { return paper_out_ || full_ || (input_.one_line && work_left_ > 0); }
  [[nodiscard]] bool paper_out() const { return paper_out_; }
  [[nodiscard]] bool idle() const { return buffer_.empty() && work_left_ <= 0; }
  /// How many bytes came when there was no room for them.
  [[nodiscard]] std::size_t lost() const { return lost_; }

 private:
  void store(char byte);
  void update_handshake();
  void reply(char byte);

  Printer& printer_;
  SerialInput input_;
  std::deque<char> buffer_;
  std::size_t extra_room_ = 0;
  std::size_t lost_ = 0;
  /// Seconds until the mechanism takes another byte.
  double work_left_ = 0;
  std::optional<double> paper_ends_at_;
  bool paper_out_ = false;
  bool full_ = false;
  bool said_xoff_ = false;
  bool after_dle_ = false;
  std::string replies_;
  std::string printed_;
};

}  // namespace centronics::emulator
