#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "encoder/settings.h"

/// The driver's own words, on the test page and the probe. All are ASCII.
namespace centronics::prose {

/// Breaks at spaces, and inside a word only if it is longer than a line.
inline std::vector<std::string> wrap(std::string_view text, std::size_t columns) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    std::size_t end = text.size() <= columns ? text.size() : text.rfind(' ', columns);
    if (end == std::string_view::npos || end == 0) end = columns;
    lines.emplace_back(text.substr(0, end));
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ', end)));
  }
  return lines;
}

/// In capitals, if the printer has nothing else.
inline std::string in_case(std::string text, const PrintSettings& settings) {
  for (char& c : text) {
    if (!settings.lower_case && c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
  }
  return text;
}

/// The pitch of ordinary text.
inline Ticks pitch(const PrintSettings& settings) {
  return settings.model->language == Language::sprinter ? settings.model->type.pitches.front()
                                                        : settings.fitted_pitch;
}

}  // namespace centronics::prose
