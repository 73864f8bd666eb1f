#pragma once

#include <optional>
#include <string>

namespace centronics {

/// ASCII that a reader would take for the character itself: a straight quote for a curly one, "fi" for the
/// ligature, a space for a no-break space, and nothing at all for a character that has no ink or width.
std::optional<std::string> look_alike(char32_t character);

/// ASCII that stands for a character which cannot be shown: "EUR", "ss", "zh", "+" for a box corner. Never
/// empty; nothing if there is no such spelling.
std::optional<std::string> transliterate(char32_t character);

}  // namespace centronics
