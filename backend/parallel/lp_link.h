#pragma once

#include "backend/parallel/port.h"

namespace centronics {

/// The kernel's `lp` driver strobes each byte when BUSY is low. It never looks at ACK.
class LpLink : public Link, public PacedLink {
 public:
  LpLink(LpPort& port, const Clock& clock, const Model& model, std::string device);

  [[nodiscard]] std::size_t piece_size() const override { return parallel_piece_bytes; }
  std::size_t send(std::string_view bytes, Boundary place) override;
  bool drain(Boundary place) override;
  [[nodiscard]] PrinterStatus status() const override { return lines_.status(); }
  std::string take_warning() override;

  PacedLink* paced() override { return this; }
  std::size_t rush(std::string_view bytes) override;
  void rest(Duration time) override { port_.sleep(time); }

 private:
  LpPort& port_;
  const Clock& clock_;
  const Model& model_;
  std::string device_;
  PrinterLines lines_;
  Duration last_taken_;
  bool warned_ = false;
};

}  // namespace centronics
