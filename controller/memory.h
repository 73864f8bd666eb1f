#pragma once

#include <cstddef>
#include <cstdint>

namespace centronics::cram {

/// C-RAM and its handshake, as the format controller's board reaches them.
class Memory {
 public:
  virtual std::uint8_t read(std::size_t address) noexcept = 0;
  virtual void write(std::size_t address, std::uint8_t value) noexcept = 0;
  /// Lowers HOLD IT, and returns once the printer has acted and given C-RAM back (5.1.1.3).
  virtual void hand_over() noexcept = 0;

 protected:
  // Not virtual, which would need operator delete.
  ~Memory() = default;
};

}  // namespace centronics::cram
