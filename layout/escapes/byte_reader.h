#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "layout/characters/decoder.h"

namespace centronics::escapes {

/// A source's bytes one by one, from its start.
class ByteReader {
 public:
  explicit ByteReader(TextSource& source) : source_(source) { source.rewind(); }

  /// One of the next few bytes, or -1 past the end.
  int peek(std::size_t ahead = 0) {
    while (at_ + ahead >= size_ && fill()) {
    }
    return at_ + ahead < size_ ? static_cast<unsigned char>(buffer_[at_ + ahead]) : -1;
  }

  /// Past the end it gives 0, and ran_out() is true from then on.
  int take() {
    const int byte = peek();
    ran_out_ = ran_out_ || byte < 0;
    if (byte >= 0) ++at_;
    return std::max(byte, 0);
  }

  void skip(std::uint64_t count) {
    for (; count > 0 && !ran_out_; --count) take();
  }

  [[nodiscard]] bool ran_out() const { return ran_out_; }
  [[nodiscard]] std::uint64_t offset() const { return passed_ + at_; }

 private:
  bool fill() {
    std::copy(buffer_.data() + at_, buffer_.data() + size_, buffer_.data());
    passed_ += at_;
    size_ -= at_;
    at_ = 0;
    const std::size_t count = source_.read(std::span(buffer_).subspan(size_));
    size_ += count;
    return count > 0;
  }

  TextSource& source_;
  std::vector<char> buffer_ = std::vector<char>(1 << 16);
  std::size_t at_ = 0;
  std::size_t size_ = 0;
  std::uint64_t passed_ = 0;
  bool ran_out_ = false;
};

}  // namespace centronics::escapes
