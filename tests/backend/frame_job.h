#pragma once

#include <boost/crc.hpp>
#include <string>
#include <string_view>

namespace support {

/// A frame for the 350, safe or not, that prints columns of pins and then feeds.
inline std::string frame_of(std::string_view columns, int steps, char mode = 0, bool cut_sheet = false) {
  const auto word = [](std::size_t number) {
    return std::string{static_cast<char>(number & 0xFF), static_cast<char>(number >> 8)};
  };
  std::string image(32, '\0');
  image[0x09] = columns.empty() ? 0 : 0x10;
  image.replace(steps < 0 ? 0x0A : 0x0C, 2, word(std::abs(steps)));
  image[0x0F] = 0x08;
  image[0x10] = cut_sheet ? 1 : 0;
  image[0x11] = mode;
  image += columns;
  image.insert(0, word(image.size()));
  boost::crc_xmodem_t crc;
  crc.process_bytes(image.data(), image.size());
  return '\x02' + image + word(crc.checksum());
}

}  // namespace support
