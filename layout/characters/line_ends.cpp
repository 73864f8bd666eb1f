#include "layout/characters/line_ends.h"

#include <algorithm>
#include <array>
#include <type_traits>

namespace centronics {
namespace {

/// A report strikes a line four times at most, and not every line.
constexpr std::size_t most_returns_to_a_line = 4;

template <typename Code>
bool is_feed(Code code) {
  // EBCDIC's line end becomes NEL. As a byte, that code is a letter or part of one.
  return code == '\n' || (std::is_same_v<Code, char32_t> && static_cast<char32_t>(code) == 0x85);
}

}  // namespace

template <typename Code>
void LineEndCounter::count(std::basic_string_view<Code> text) {
  static constexpr std::array<Code, 2> padding{0x1A, 0};
  const std::basic_string_view<Code> blank(padding.data(), padding.size());
  feeds_ += std::ranges::count_if(text, [](Code code) { return is_feed(code); });
  while (!text.empty()) {
    const std::basic_string_view<Code> pass = text.substr(0, text.find('\r'));
    if (const std::size_t first = pass.find_first_not_of(blank); first != pass.npos) {
      if (returned_ && !is_feed(pass[first])) ++lone_returns_;
      returned_ = false;
      in_line_ = !is_feed(pass[pass.find_last_not_of(blank)]);
    }
    if (pass.size() == text.size()) return;
    any_return_ = true;
    returned_ = in_line_;
    text.remove_prefix(pass.size() + 1);
  }
}

void LineEndCounter::add(std::string_view bytes) { count(bytes); }

void LineEndCounter::add(std::u32string_view text) { count(text); }

LineEnds LineEndCounter::line_ends() const {
  if (feeds_ == 0) return any_return_ ? LineEnds::carriage_returns : LineEnds::none;
  if (lone_returns_ == 0) return LineEnds::line_feeds;
  // Editors and scripts close any file with an LF.
  const bool only_closing = feeds_ == 1 && !in_line_;
  return only_closing || lone_returns_ > feeds_ * most_returns_to_a_line
             ? LineEnds::either
             : LineEnds::line_feeds_with_overprinting;
}

}  // namespace centronics
