#pragma once

#include <algorithm>
#include <string>

#include "backend/port_file.h"
#include "backend/serial/line.h"
#include "backend/serial/line_format.h"

namespace centronics {

/// A real serial port, or a pseudo-terminal.
class TtyLine final : public SerialLine {
 public:
  /// Sets the port up. Throws PortError.
  TtyLine(PortFile port, const SerialSettings& settings, PortDriver driver, std::string device);

  std::size_t write(std::string_view bytes) override;
  std::string read() override;
  bool is_high(Flow flow) override;
  std::size_t unsent() override;
  void discard_unsent() override;
  void wait(Duration most) override;
  [[nodiscard]] int frame_bits() const override {
    return std::max(actual_.frame_bits(), wanted_.frame_bits());
  }
  [[nodiscard]] bool lacks_stop_bit() const override { return actual_.frame_bits() < wanted_.frame_bits(); }

 private:
  [[noreturn]] void lost(int error) const;
  [[nodiscard]] bool widened() const { return actual_.bits != wanted_.bits; }

  PortFile port_;
  std::string device_;
  LineFormat wanted_;
  LineFormat actual_;
};

}  // namespace centronics
