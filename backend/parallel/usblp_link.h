#pragma once

#include <utility>

#include "backend/parallel/port.h"

namespace centronics {

/// A USB-to-parallel cable does the handshake itself. One transfer is in flight at a time.
class UsblpLink : public Link, public PacedLink {
 public:
  UsblpLink(UsblpPort& port, const Clock& clock, const Model& model, std::string device);

  [[nodiscard]] std::size_t piece_size() const override { return parallel_piece_bytes; }
  std::size_t send(std::string_view bytes, Boundary place) override;
  bool drain(Boundary place) override;
  bool select() override;
  [[nodiscard]] PrinterStatus status() const override { return status_; }
  std::string take_warning() override { return std::exchange(warning_, {}); }

  PacedLink* paced() override { return this; }
  std::size_t rush(std::string_view bytes) override;
  void rest(Duration time) override { port_.sleep(time); }
  [[nodiscard]] bool has_buffer() const override { return true; }

 private:
  std::size_t submit(std::string_view bytes);
  bool transfer_is_done();
  void ask_status();
  [[nodiscard]] PortError unplugged() const;

  UsblpPort& port_;
  const Clock& clock_;
  const Model& model_;
  std::string device_;
  PrinterStatus status_;
  std::string warning_;
  bool started_ = false;
  bool gives_status_ = true;
  /// Some cables report a fault for ever. One that has once said "ready" is believed.
  bool believed_ = false;
  bool doubted_aloud_ = false;
  /// When the last transfer was first seen to be done.
  std::optional<Duration> done_at_;
};

}  // namespace centronics
