#pragma once

#include <string>
#include <string_view>

#include "controller/frame_reader.h"

namespace centronics::fuzz {

/// Mends the checksum of each frame for a 350, which a mutation could hardly do. A frame whose checksum
/// starts with '!' stays damaged.
inline std::string with_checksums(std::string_view stream) {
  std::string bytes(stream);
  const cram::Image all{reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
  for (std::size_t at = 0; at < all.size(); ++at) {
    const std::size_t end = at + cram::frame_header + all.word(at + 1);
    if (all[at] != cram::frame_start || end + cram::frame_trailer > all.size() || all[end] == '!') continue;
    const unsigned sum = cram::checksum(all.data() + at + 1, end - at - 1);
    bytes[end] = static_cast<char>(sum);
    bytes[end + 1] = static_cast<char>(sum >> 8);
    at = end + 1;
  }
  return bytes;
}

}  // namespace centronics::fuzz
