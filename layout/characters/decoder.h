#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "layout/characters/line_ends.h"

namespace centronics {

/// Bytes that can be read more than once.
class TextSource {
 public:
  virtual ~TextSource() = default;
  /// 0 at the end.
  virtual std::size_t read(std::span<char> into) = 0;
  virtual void rewind() = 0;
};

/// How a file is to be read.
struct Encoding {
  /// As iconv knows it.
  std::string name;
  LineEnds line_ends = LineEnds::none;
  /// In bytes, without the NULs and Ctrl-Zs that fill out the last block.
  std::size_t size = 0;
  /// For the user, if the name is a doubtful guess.
  std::optional<std::string> warning;
};

/// Reads the whole source, in flat memory, and rewinds it. `named` is the user's choice, or empty. Throws
/// std::runtime_error, with the cause and the remedy, for a binary file or an unknown encoding.
Encoding detect_encoding(TextSource& source, const std::string& named);

/// Hands on the text in pieces of bounded size, composed (NFC), without a byte-order mark or
/// padding. Each invalid sequence becomes U+FFFD. Line ends and other controls pass unchanged.
void decode(TextSource& source, const Encoding& encoding,
            const std::function<void(std::u32string_view)>& take);

}  // namespace centronics
