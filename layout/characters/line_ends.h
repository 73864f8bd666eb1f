#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace centronics {

/// What ends a file's lines, and so what a CR means in it.
enum class LineEnds : std::uint8_t {
  /// Neither CR nor LF: one line, or records that only their padding parts.
  none,
  carriage_returns,
  /// Every CR stands beside an LF, and adds nothing to it.
  line_feeds,
  /// A CR in the middle of a line starts another pass over it.
  line_feeds_with_overprinting,
  /// The LFs are so few that they may be strays in a file of CRs.
  either,
};

/// Counts a file's line ends. The text may be cut anywhere.
class LineEndCounter {
 public:
  void add(std::string_view bytes);
  void add(std::u32string_view text);
  [[nodiscard]] LineEnds line_ends() const;

 private:
  template <typename Code>
  void count(std::basic_string_view<Code> text);

  std::size_t feeds_ = 0;
  /// Runs of CRs with text on both sides.
  std::size_t lone_returns_ = 0;
  bool any_return_ = false;
  bool in_line_ = false;
  bool returned_ = false;
};

}  // namespace centronics
