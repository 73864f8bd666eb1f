#pragma once

#include <cstdint>
#include <string_view>

namespace centronics::pdf {

/// The kind of thing that a font's map says a glyph is.
enum class Claim : std::uint8_t {
  /// It would put nothing of its own on the paper: a space, a control, an invisible or a combining character.
  blank,
  digit,
  /// A ligature and a letter with its marks count as one.
  letter,
  /// Punctuation, a symbol, a fraction or the digit of another script.
  sign,
  /// Characters that no typeface draws as one glyph, such as "10".
  several,
};

Claim claim_of(std::u32string_view text);

bool is_currency(char32_t character);
/// Whether it says by itself how much, or of what: a currency sign or any kind of numeral.
bool carries_value(char32_t character);

/// The ASCII character that is typed for this one without remark, or else the character itself.
char32_t plain_form(char32_t character);

}  // namespace centronics::pdf
