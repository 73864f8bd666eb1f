#include "layout/characters/utf8.h"

#include <utf8proc.h>

#include <algorithm>

namespace centronics {
namespace {

bool continues(char byte) { return (byte & 0xC0) == 0x80; }

std::size_t announced_length(unsigned char lead) {
  if (lead < 0xC2 || lead > 0xF4) return 1;
  if (lead < 0xE0) return 2;
  return lead < 0xF0 ? 3 : 4;
}

}  // namespace

Utf8Sequence first_sequence(std::string_view bytes) {
  const std::size_t limit = std::min(bytes.size(), announced_length(bytes[0]));
  utf8proc_int32_t character = 0;
  if (utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                       static_cast<utf8proc_ssize_t>(limit), &character) > 0) {
    return {static_cast<char32_t>(character), limit, true};
  }
  Utf8Sequence broken;
  while (broken.length < limit && continues(bytes[broken.length])) ++broken.length;
  return broken;
}

std::size_t whole_sequences(std::string_view bytes) {
  for (std::size_t back = 1; back <= std::min<std::size_t>(3, bytes.size()); ++back) {
    const std::size_t at = bytes.size() - back;
    if (!continues(bytes[at])) return announced_length(bytes[at]) > back ? at : bytes.size();
  }
  return bytes.size();
}

}  // namespace centronics
