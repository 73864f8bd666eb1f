#pragma once

#include <string_view>

#include "layout/text/typesetter.h"

namespace centronics {

constexpr bool is_control(char32_t character) {
  return character < 0x20 ||
         (character >= 0x7F && (character < 0xA0 || character == 0x2028 || character == 0x2029));
}

/// What a text file asks for, with its control codes understood.
class TextEvents {
 public:
  virtual ~TextEvents() = default;
  /// Never holds a control code.
  virtual void text(std::u32string_view characters, Style style) = 0;
  virtual void tab() = 0;
  virtual void backspace() = 0;
  virtual void new_line() = 0;
  virtual void new_page() = 0;
};

}  // namespace centronics
