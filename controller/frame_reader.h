#pragma once

#include "controller/cram.h"
#include "controller/fault.h"

namespace centronics::cram {

// A frame is: start byte, length, image, checksum of the length and image. Numbers have the low byte first.
inline constexpr std::uint8_t frame_start = 0x02;
inline constexpr std::size_t frame_header = 3;
inline constexpr std::size_t frame_trailer = 2;
inline constexpr std::size_t max_frame = frame_header + size + frame_trailer;

/// CRC-16/XMODEM.
std::uint16_t checksum(const std::uint8_t* bytes, std::size_t count) noexcept;

/// What the bytes so far amount to. With neither member set, more are needed.
struct Reading {
  bool frame = false;  ///< A whole frame has passed its checksum and its check.
  Fault fault = Fault::none;

  constexpr bool pending() const noexcept { return !frame && fault == Fault::none; }
};

/// Finds the safe frames in a stream of bytes.
///
/// A damaged frame's length cannot be believed, so the search goes on from the byte after its start. Several
/// frames may then be waiting: to go on past a fault, call `next` until the reading is pending.
class FrameReader {
 public:
  using Check = Fault (*)(Image) noexcept;

  /// Its frames pass check_image.
  FrameReader() noexcept = default;
  /// They pass another check, such as check_dense_image.
  explicit FrameReader(Check check) noexcept : check_(check) {}

  Reading take(std::uint8_t byte) noexcept;
  Reading next() noexcept;
  /// For the end of the stream: as `next`, but an unfinished frame is a fault. Pending means empty.
  Reading finish() noexcept;

  /// After a reading with `frame` set, and until the next one: its image, and all its bytes.
  Image image() const noexcept { return {bytes_ + frame_header, used_ - frame_header - frame_trailer}; }
  Image frame() const noexcept { return {bytes_, used_}; }

  bool between_frames() const noexcept { return held_ == used_; }

 private:
  void drop_used() noexcept;
  Reading skip(Fault fault) noexcept;

  Check check_ = nullptr;
  std::uint8_t bytes_[max_frame] = {};
  std::size_t held_ = 0;
  std::size_t used_ = 0;  ///< How many of the bytes held the last reading accounted for.
};

}  // namespace centronics::cram
