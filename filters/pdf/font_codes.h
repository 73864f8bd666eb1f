#pragma once

#include <map>

class QPDFObjectHandle;

namespace centronics {

/// What the codes in a font's strings mean.
struct FontCodes {
  /// The length of a code.
  int bytes = 1;
  /// Of the Basic Multilingual Plane. U+FFFD is a glyph of which the font says nothing.
  std::map<unsigned, char32_t> characters;
  /// As the program says, whatever the PDF calls the font.
  bool bold = false;
};

/// Follows a PDF font's codes to the glyphs of its embedded program, and those to characters. Without a
/// ToUnicode map, Ghostscript knows the standard glyph names, and otherwise reports the code itself. There
/// are no characters if that is right, or if the program says nothing better. Throws if the program is
/// damaged.
FontCodes misread_codes(const QPDFObjectHandle& font);

}  // namespace centronics
