#pragma once

#include <iconv.h>

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

namespace centronics {

/// Turns the bytes of one encoding into characters. Each invalid sequence becomes U+FFFD.
class Charset {
 public:
  /// Throws std::runtime_error if iconv does not know the name.
  explicit Charset(const std::string& name);

  /// False for UTF-16, EBCDIC and their like, whose bytes say nothing until they are converted.
  [[nodiscard]] bool has_ascii_controls() const { return ascii_controls_; }

  /// Removes what it converts from `bytes`, which is all but an unfinished sequence, or all if they are the
  /// `last`. The result is valid until the next call.
  std::u32string_view convert(std::string_view& bytes, bool last);

 private:
  using ByteTable = std::array<char32_t, 256>;
  struct Close {
    void operator()(iconv_t handle) const { iconv_close(handle); }
  };

  std::optional<std::u32string> convert_alone(std::string bytes);
  std::optional<ByteTable> tabulate();
  std::size_t from_utf8(std::string_view& bytes, bool last);
  std::size_t through_iconv(std::string_view& bytes, bool last);

  std::unique_ptr<std::remove_pointer_t<iconv_t>, Close> iconv_;
  /// For an encoding of one byte to a character: ten times as fast as iconv.
  std::optional<ByteTable> table_;
  bool utf8_ = false;
  bool ascii_controls_ = false;
  /// How far to step over an invalid sequence.
  std::size_t unit_ = 1;
  std::u32string text_;
};

}  // namespace centronics
