#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace centronics {

/// What a file is, such as "a PNG picture", if its first bytes plainly say so.
std::optional<std::string_view> binary_kind(std::string_view head);

/// The encoding that a byte-order mark declares.
std::optional<std::string_view> marked_encoding(std::string_view head);

/// UTF-16LE or UTF-16BE, if the first bytes read as that although they have no mark.
std::optional<std::string_view> unmarked_utf16(std::string_view head);

/// Counts what tells text from binary data, and UTF-8 from a code page.
class Survey {
 public:
  /// For encodings that have ASCII's control codes.
  void add(std::string_view bytes);
  /// For the others, once converted.
  void add(std::u32string_view text);

  /// Whether any stretch so far is binary data.
  [[nodiscard]] bool binary() const { return binary_ || (size_ > 3 && nuls_ == size_); }
  /// A code page's accents seldom form a valid sequence by chance, so each outweighs several invalid ones.
  [[nodiscard]] bool utf8() const { return valid_ * 3 >= invalid_; }

 private:
  void judge(std::size_t size, std::size_t nuls, std::size_t controls, std::size_t invalid);

  std::size_t size_ = 0;
  std::size_t nuls_ = 0;
  std::size_t valid_ = 0;
  std::size_t invalid_ = 0;
  bool binary_ = false;
};

}  // namespace centronics
