#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "layout/tally.h"
#include "layout/typesetter.h"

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

/// Reads line ends of any system, and a terminal's escapes. Every other control code ends here.
class TextScanner {
 public:
  TextScanner(TextEvents& events, Tally& tally) : events_(events), tally_(tally) {}

  /// The text may be cut anywhere.
  void scan(std::u32string_view text);
  void finish();

 private:
  enum class State : std::uint8_t { text, escape, designator, parameters, string };

  void control(char32_t code);
  /// False if the character is not part of the escape after all.
  bool continue_escape(char32_t character);
  void abandon_escape();
  void select_rendition();
  void end_returns();

  TextEvents& events_;
  Tally& tally_;
  State state_ = State::text;
  /// What has followed the ESC so far.
  std::u32string escape_;
  Style style_;
  /// CRs that have not yet been followed by anything else.
  std::size_t returns_ = 0;
};

}  // namespace centronics
