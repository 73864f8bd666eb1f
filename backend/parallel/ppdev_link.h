#pragma once

#include "backend/parallel/port.h"

namespace centronics {

/// The manuals' whole cycle: not BUSY, data, strobe, and ACK before the next byte (351 manual, 8.2). The data
/// stays on the pins until BUSY has fallen again, as the Sprinter needs.
class PpdevLink : public Link, public PacedLink {
 public:
  /// Throws PortError if the port has no interrupt.
  PpdevLink(PinPort& port, const Clock& clock, const Model& model, std::string device);

  [[nodiscard]] std::size_t piece_size() const override { return parallel_piece_bytes; }
  std::size_t send(std::string_view bytes, Boundary place) override;
  bool drain(Boundary place) override;
  bool select() override;
  [[nodiscard]] PrinterStatus status() const override { return lines_.status(); }

  PacedLink* paced() override { return this; }
  std::size_t rush(std::string_view bytes) override;
  void rest(Duration time) override { port_.sleep(time); }

 private:
  /// Waking from a sleep takes longer than the Sprinter waits for a byte of graphics.
  enum class Waiting : std::uint8_t { asleep, spinning };

  std::size_t transfer(std::string_view bytes, Waiting waiting);
  /// Each is false if the deadline came first.
  bool await_acknowledge(Duration deadline, Waiting waiting = Waiting::asleep);
  bool await_ready(Duration deadline, Waiting waiting = Waiting::asleep);
  void strobe(char byte);

  PinPort& port_;
  const Clock& clock_;
  const Model& model_;
  std::string device_;
  PrinterLines lines_;
  bool acknowledge_due_ = false;
  Duration strobed_at_;
  /// Since when the printer has shown ready while it owes an ACK.
  std::optional<Duration> silent_since_;
};

}  // namespace centronics
