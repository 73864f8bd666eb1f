#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "backend/link.h"
#include "encoder/model.h"

/// What the parallel handshakes ask of the system, and what they share. Any wait may end early or late.
namespace centronics {

/// The printer's lines (351 manual, 8.2), each true when asserted.
struct PrinterLines {
  bool busy = false;
  bool acknowledging = false;
  bool paper_out = false;
  bool deselected = false;
  bool fault = false;

  /// From a PC's status register, whose layout all three of Linux's drivers keep.
  static PrinterLines from_register(unsigned bits);

  [[nodiscard]] bool stopped() const { return paper_out || deselected || fault; }
  [[nodiscard]] bool ready() const { return !busy && !acknowledging && !stopped(); }
  [[nodiscard]] PrinterStatus status() const;
};

/// What write(2) said: a count, or else an errno.
struct Written {
  std::size_t count = 0;
  int error = 0;
};

class LpPort {
 public:
  virtual ~LpPort() = default;
  virtual Written write(std::string_view bytes) = 0;
  virtual PrinterLines lines() = 0;
  /// For microseconds. It never ends early.
  virtual void spin(Duration time) = 0;
  virtual void sleep(Duration time) = 0;
};

class UsblpPort {
 public:
  enum class Transfer : std::uint8_t { done, pending, unplugged };

  virtual ~UsblpPort() = default;
  /// Counts the bytes when they are submitted.
  virtual Written write(std::string_view bytes) = 0;
  virtual Transfer await_transfer(Duration most) = 0;
  /// Nothing if the cable does not say. USB carries neither BUSY nor ACK.
  virtual std::optional<PrinterLines> lines() = 0;
  virtual void sleep(Duration time) = 0;
};

/// The pins themselves. There is no way to reach INPUT PRIME, which would reset the printer.
class PinPort {
 public:
  virtual ~PinPort() = default;
  [[nodiscard]] virtual bool has_interrupt() const = 0;
  virtual PrinterLines lines() = 0;
  virtual void set_data(char byte) = 0;
  virtual void set_strobe(bool asserted) = 0;
  /// Whether ACK has pulsed since the last call.
  virtual bool take_acknowledge() = 0;
  virtual void await_acknowledge(Duration most) = 0;
  /// For microseconds. It never ends early.
  virtual void spin(Duration time) = 0;
  virtual void sleep(Duration time) = 0;
};

/// What a parallel link is handed at once. It is under a line, so that a cancel is soon noticed.
constexpr std::size_t parallel_piece_bytes = 64;

/// Drops the lines that the model does not have, which float.
PrinterLines wired_lines(PrinterLines lines, const Model& model);

/// How long to sleep before looking again at a printer that has not been ready for `waited`.
Duration next_look(Duration waited);

PortError port_failure(const std::string& device, int error);

}  // namespace centronics
