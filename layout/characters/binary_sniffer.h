#pragma once

#include <cstddef>
#include <string_view>

namespace centronics {

/// A control code other than NUL, which pads text, and BEL to SI, Ctrl-Z and ESC, which terminals, nroff and
/// DOS leave in it.
template <typename Code>
constexpr bool is_rare_control(Code code) {
  return static_cast<Code>(code - 1) < 0x1F && static_cast<Code>(code - 7) > 8 &&
         static_cast<Code>(code - 0x1A) > 1;
}

/// How many of a file's sequences beyond ASCII are UTF-8, and how many are not.
struct Utf8Counts {
  std::size_t valid = 0;
  std::size_t invalid = 0;
};

/// Tells text, padded or not, from binary data.
class BinarySniffer {
 public:
  /// For encodings that have ASCII's control codes.
  void add(std::string_view bytes);
  /// For the others, once converted.
  void add(std::u32string_view text);

  /// Whether any stretch so far is binary data.
  [[nodiscard]] bool met_binary() const { return binary_; }
  /// The verdict once the whole file has been added.
  [[nodiscard]] bool is_binary() const;
  [[nodiscard]] Utf8Counts utf8() const { return utf8_; }

 private:
  struct Counts {
    /// All but the NULs.
    std::size_t content = 0;
    /// The pieces into which NULs cut the content.
    std::size_t fields = 0;
    std::size_t controls = 0;

    [[nodiscard]] bool are_binary_records(std::size_t fewest_controls) const;
  };

  template <typename Code>
  void judge(std::basic_string_view<Code> stretch, std::size_t invalid);

  std::size_t size_ = 0;
  /// The sum of the stretches that are rich in NULs.
  Counts padded_;
  std::size_t nuls_ = 0;
  Utf8Counts utf8_;
  bool binary_ = false;
};

}  // namespace centronics
