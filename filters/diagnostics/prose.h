#pragma once

#include <string>

#include "encoder/settings.h"

/// The driver's own words, on the test page and the probe. All are ASCII.
namespace centronics::prose {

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
