#pragma once

#include "controller/cram.h"
#include "controller/memory.h"

namespace centronics::cram {

/// The whole of C-RAM, through the 256 addresses of a 705 bridge board in maxi mode (its section 3.1.2.2).
///
/// The board's page register is also the graphics mode. The mode is therefore kept here and written last,
/// or an APA band would be printed in whichever mode its last page's number happened to mean.
class Bridge705 final : public Memory {
 public:
  static constexpr std::size_t page_register = graphics_mode;
  static constexpr std::size_t page_size = 224;

  explicit Bridge705(Memory& board) noexcept : board_(board) {}

  std::uint8_t read(std::size_t address) noexcept override;
  void write(std::size_t address, std::uint8_t value) noexcept override;
  void hand_over() noexcept override;

 private:
  static constexpr std::uint8_t unknown_page = 0xFF;

  /// Turns to the page of `address`, and returns where the board then shows it.
  std::size_t reach(std::size_t address) noexcept;

  Memory& board_;
  std::uint8_t mode_ = mode_apa;
  std::uint8_t page_ = unknown_page;
};

}  // namespace centronics::cram
