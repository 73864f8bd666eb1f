#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "layout/characters/loss_counter.h"
#include "layout/text/events.h"
#include "layout/text/overprinter.h"

namespace centronics {

/// Reads line ends of any system, and a terminal's escapes. Every other control code ends here.
class TextScanner {
 public:
  /// The arguments must outlive it.
  TextScanner(const ReturnRules& rules, TextEvents& events, LossCounter& losses);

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
  void carriage_return();

  LineEnds line_ends_;
  /// Only for a file that overprints, since it has to hold each line.
  std::optional<Overprinter> overprinter_;
  TextEvents& events_;
  LossCounter& losses_;
  State state_ = State::text;
  /// What has followed the ESC so far.
  std::u32string escape_;
  Style style_;
};

}  // namespace centronics
