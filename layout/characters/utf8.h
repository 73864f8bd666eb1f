#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace centronics {

inline constexpr char32_t replacement_character = 0xFFFD;

/// The length of the run of ASCII with which `bytes` begins.
inline std::size_t ascii_prefix(std::string_view bytes) {
  std::size_t length = 0;
  for (std::uint64_t word = 0; length + sizeof word <= bytes.size(); length += sizeof word) {
    std::memcpy(&word, bytes.data() + length, sizeof word);
    if ((word & 0x8080808080808080) != 0) break;
  }
  while (length < bytes.size() && static_cast<unsigned char>(bytes[length]) < 0x80) ++length;
  return length;
}

struct Utf8Sequence {
  char32_t character = replacement_character;
  std::size_t length = 1;
  bool valid = false;
};

/// The sequence with which `bytes` begins; its first byte is not ASCII.
Utf8Sequence first_sequence(std::string_view bytes);

/// The length of `bytes` without a last sequence that more bytes might complete.
std::size_t whole_sequences(std::string_view bytes);

}  // namespace centronics
