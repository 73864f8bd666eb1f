#include "emulator/model_350/frame_reader.h"

#include <utility>

#include "emulator/codes.h"
#include "emulator/model_350/cram.h"

namespace centronics::emulator::model_350 {
namespace {

constexpr std::size_t header_size = 3;
constexpr std::size_t crc_size = 2;
static_assert(longest_frame == header_size + cram_size + crc_size);

unsigned crc16_xmodem(std::string_view bytes) {
  constexpr unsigned xmodem_polynomial = 0x1021;
  unsigned crc = 0;
  for (const unsigned char byte : bytes) {
    crc ^= unsigned{byte} << 8;
    for (int bit = 0; bit < 8; ++bit)
      crc = (crc << 1 ^ ((crc & 0x8000) != 0 ? xmodem_polynomial : 0)) & 0xFFFF;
  }
  return crc;
}

}  // namespace

void FrameReader::receive(char byte) {
  held_ += byte;
  if (held_.size() <= header_size) find_start();
  if (held_.size() < header_size) return;
  const std::size_t length = number_at(1);
  if (held_.size() < header_size + length + crc_size) return;

  const std::string_view bytes = held_;
  if (crc16_xmodem(bytes.substr(1, header_size - 1 + length)) == number_at(header_size + length)) {
    listener_.frame(start_, bytes.substr(header_size, length));
  } else {
    listener_.discard(start_, "a frame has a wrong CRC");
  }
  lost_ = false;
  drop(held_.size());
}

void FrameReader::end_job() {
  if (!held_.empty()) listener_.discard(start_, "the job ends inside a frame");
  lost_ = false;
  drop(held_.size());
}

void FrameReader::find_start() {
  for (; !held_.empty(); drop(1)) {
    const bool stray = held_.front() != code::stx;
    if (!stray && (held_.size() < header_size || (number_at(1) >= data_address && number_at(1) <= cram_size)))
      return;
    if (!std::exchange(lost_, true)) {
      listener_.discard(start_,
                        stray ? "bytes lie outside any frame" : "a frame's length is outside 32 to 2048");
    }
  }
}

std::size_t FrameReader::number_at(std::size_t index) const {
  return static_cast<unsigned char>(held_[index]) + 256U * static_cast<unsigned char>(held_[index + 1]);
}

void FrameReader::drop(std::size_t count) {
  held_.erase(0, count);
  start_ += count;
}

}  // namespace centronics::emulator::model_350
