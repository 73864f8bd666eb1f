// Takes the place of charset_detector.cpp in a build without uchardet, so that every guess brings a warning.
#include "layout/characters/charset_detector.h"

namespace centronics {

std::optional<std::string> detect_charset(std::string_view /*bytes*/) { return std::nullopt; }

}  // namespace centronics
