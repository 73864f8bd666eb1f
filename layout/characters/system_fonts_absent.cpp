// Takes the place of system_fonts.cpp in a build without FreeType, so that characters are transliterated.
#include "layout/characters/system_fonts.h"

namespace centronics {

class SystemFonts::Library {};

SystemFonts::SystemFonts() = default;
SystemFonts::~SystemFonts() = default;

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): the header serves both builds.
std::optional<FontGlyph> SystemFonts::render(char32_t /*character*/, bool /*wide*/) { return std::nullopt; }

}  // namespace centronics
