#include "controller/frame_reader.h"

#include "controller/check.h"

namespace centronics::cram {

// Written out because firmware has no Boost.
std::uint16_t checksum(const std::uint8_t* bytes, std::size_t count) noexcept {
  unsigned crc = 0;
  for (std::size_t at = 0; at < count; ++at) {
    crc ^= unsigned{bytes[at]} << 8;
    for (int bit = 0; bit < 8; ++bit) crc = (crc & 0x8000U) != 0 ? (crc << 1) ^ 0x1021U : crc << 1;
  }
  return static_cast<std::uint16_t>(crc);
}

Reading FrameReader::take(std::uint8_t byte) noexcept {
  // There is room: a full buffer always gives a reading that uses at least one byte.
  drop_used();
  bytes_[held_++] = byte;
  return next();
}

Reading FrameReader::next() noexcept {
  drop_used();
  if (held_ == 0) return {};
  if (bytes_[0] != frame_start) return skip(Fault::stray_bytes);
  if (held_ < frame_header) return {};
  const Image held{bytes_, held_};
  const std::size_t length = held.word(1);
  if (length < data || length > size) return skip(Fault::bad_length);
  const std::size_t end = frame_header + length;
  if (held_ < end + frame_trailer) return {};
  if (checksum(bytes_ + 1, end - 1) != held.word(end)) return skip(Fault::bad_checksum);
  used_ = end + frame_trailer;
  const Fault fault = check_ != nullptr ? check_(image()) : check_image(image());
  return {.frame = fault == Fault::none, .fault = fault};
}

Reading FrameReader::finish() noexcept {
  const Reading reading = next();
  return reading.pending() && held_ != 0 ? skip(Fault::cut_short) : reading;
}

void FrameReader::drop_used() noexcept {
  if (used_ == 0) return;
  held_ -= used_;
  for (std::size_t at = 0; at < held_; ++at) bytes_[at] = bytes_[used_ + at];
  used_ = 0;
}

Reading FrameReader::skip(Fault fault) noexcept {
  used_ = 1;
  while (used_ < held_ && bytes_[used_] != frame_start) ++used_;
  return {.fault = fault};
}

}  // namespace centronics::cram
