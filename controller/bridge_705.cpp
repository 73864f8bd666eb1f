#include "controller/bridge_705.h"

namespace centronics::cram {

std::uint8_t Bridge705::read(std::size_t address) noexcept {
  return address == graphics_mode ? mode_ : board_.read(reach(address));
}

void Bridge705::write(std::size_t address, std::uint8_t value) noexcept {
  if (address == graphics_mode) {
    mode_ = value;
  } else {
    board_.write(reach(address), value);
  }
}

void Bridge705::hand_over() noexcept {
  board_.write(graphics_mode, mode_);
  page_ = unknown_page;
  board_.hand_over();
}

std::size_t Bridge705::reach(std::size_t address) noexcept {
  if (address < data) return address;
  const auto page = static_cast<std::uint8_t>((address - data) / page_size);
  if (page != page_) board_.write(page_register, page);
  page_ = page;
  return data + (address - data) % page_size;
}

}  // namespace centronics::cram
