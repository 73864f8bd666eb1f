#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "backend/link.h"

namespace centronics {

enum class Parity : std::uint8_t { none, odd, even };

/// How the printer says that it is busy: by XOFF, on one of the host's input lines, or not at all.
enum class Flow : std::uint8_t { soft, dsr, cts, dcd, none };

/// Whether the printer is asked for its status with DLE ENQ.
enum class StatusUse : std::uint8_t { off, if_answered, required };

struct SerialSettings {
  double baud = 9600;
  int bits = 7;
  Parity parity = Parity::none;
  int stop_bits = 1;
  Flow flow = Flow::soft;
  /// The line of `flow` is high (asserted) when the printer is busy.
  bool busy_high = true;
  StatusUse status = StatusUse::if_answered;
  /// The printer holds one line, and loses whatever arrives while it prints that.
  bool one_line_buffer = false;
};

/// A serial port's system calls. None but wait() blocks. Any may throw PortError.
class SerialLine {
 public:
  virtual ~SerialLine() = default;

  /// Returns how many bytes were taken: none if the port is full or the call was interrupted.
  virtual std::size_t write(std::string_view bytes) = 0;
  /// Whatever has arrived.
  virtual std::string read() = 0;
  /// Whether the input line that `flow` names is asserted.
  virtual bool is_high(Flow flow) = 0;
  /// As far as the system knows. An adapter may hold more.
  virtual std::size_t unsent() = 0;
  virtual void discard_unsent() = 0;
  /// Returns early when a byte or a signal arrives.
  virtual void wait(Duration most) = 0;
  /// The time that a byte needs on the wire, with its start, parity and stop bits.
  [[nodiscard]] virtual int frame_bits() const = 0;
  /// The port sends one stop bit too few, so the wire must rest after each byte.
  [[nodiscard]] virtual bool lacks_stop_bit() const = 0;
};

}  // namespace centronics
