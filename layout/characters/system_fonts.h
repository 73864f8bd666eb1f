#pragma once

#include <memory>
#include <optional>

#include "layout/characters/glyph_fit.h"

namespace centronics {

struct FontGlyph {
  /// Trimmed.
  Shape shape;
  int capital_height = 0;
};

/// The installed fonts, through fontconfig and FreeType. Nothing is loaded before the first call.
class SystemFonts {
 public:
  SystemFonts();
  ~SystemFonts();

  /// The character at the smallest size at which its strokes are whole and one dot thick. Nothing if no font
  /// has it.
  std::optional<FontGlyph> render(char32_t character, bool wide);

 private:
  class Library;
  std::unique_ptr<Library> library_;
};

}  // namespace centronics
