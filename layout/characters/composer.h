#pragma once

#include <string>
#include <string_view>

namespace centronics {

/// Composes a stream of text (NFC) and removes its byte-order marks.
class Composer {
 public:
  /// The text that is settled, which is all of it after the `last` piece. Valid until the next call.
  std::u32string_view add(std::u32string_view piece, bool last);

 private:
  void settle();

  /// The latest character and its marks, to which more may belong.
  std::u32string cluster_;
  std::u32string settled_;
};

}  // namespace centronics
