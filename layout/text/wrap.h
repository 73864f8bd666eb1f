#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace centronics {

/// Breaks at spaces, and inside a word only if it is longer than a line. Empty text has no lines.
template <typename Character>
std::vector<std::basic_string<Character>> wrap(std::basic_string_view<Character> text, std::size_t columns) {
  std::vector<std::basic_string<Character>> lines;
  while (!text.empty()) {
    std::size_t end = text.size() <= columns ? text.size() : text.substr(0, columns + 1).rfind(' ');
    if (end == text.npos || end == 0) end = columns;
    lines.emplace_back(text.substr(0, end));
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ', end)));
  }
  return lines;
}

}  // namespace centronics
