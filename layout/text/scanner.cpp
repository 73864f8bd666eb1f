#include "layout/text/scanner.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace centronics {
namespace {

constexpr char32_t escape = 0x1B;
constexpr char32_t next_line = 0x85;
constexpr char32_t line_separator = 0x2028;
constexpr char32_t paragraph_separator = 0x2029;

/// The parameters of `ESC [ n m` (ECMA-48, SGR).
namespace rendition {
constexpr int plain = 0;
constexpr int bold = 1;
constexpr int italic = 3;
constexpr int underlined = 4;
constexpr int not_bold = 22;
constexpr int not_italic = 23;
constexpr int not_underlined = 24;
constexpr int text_colour = 38;
constexpr int ground_colour = 48;
constexpr int underline_colour = 58;
/// After one of those three, this is followed by red, green and blue, and anything else by one number.
constexpr int direct_colour = 2;
/// Beyond all of them. It keeps a long number from overflowing.
constexpr int largest = 9999;
}  // namespace rendition

std::size_t count_printable(std::u32string_view text) {
  // ASCII is passed over in blocks, which the compiler tests all at once.
  constexpr std::size_t block = 16;
  std::size_t count = 0;
  for (; count + block <= text.size(); count += block) {
    unsigned other = 0;
    for (std::size_t at = 0; at < block; ++at) other |= text[count + at] - U' ' > 0x5EU ? 1U : 0U;
    if (other != 0) break;
  }
  while (count < text.size() && !is_control(text[count])) ++count;
  return count;
}

}  // namespace

TextScanner::TextScanner(const ReturnRules& rules, TextEvents& events, LossCounter& losses)
    : line_ends_(rules.line_ends),
      events_(line_ends_ == LineEnds::line_feeds_with_overprinting || line_ends_ == LineEnds::either
                  ? overprinter_.emplace(rules, events, losses)
                  : events),
      losses_(losses) {}

void TextScanner::scan(std::u32string_view text) {
  while (!text.empty()) {
    if (state_ != State::text && continue_escape(text.front())) {
      text.remove_prefix(1);
      continue;
    }
    const std::size_t printable = count_printable(text);
    if (printable > 0) {
      events_.text(text.substr(0, printable), style_);
    } else {
      control(text.front());
    }
    text.remove_prefix(std::max<std::size_t>(printable, 1));
  }
}

void TextScanner::finish() {
  if (state_ != State::text) abandon_escape();
  if (overprinter_) overprinter_->end_line();
}

void TextScanner::carriage_return() {
  if (overprinter_) {
    overprinter_->carriage_return();
  } else if (line_ends_ == LineEnds::carriage_returns) {
    events_.new_line();
  }
}

void TextScanner::control(char32_t code) {
  switch (code) {
    case U'\n':
    case U'\v':
    case next_line:
    case line_separator:
    case paragraph_separator: events_.new_line(); break;
    case U'\r': carriage_return(); break;
    case U'\f': events_.new_page(); break;
    case U'\t': events_.tab(); break;
    case U'\b': events_.backspace(); break;
    case escape:
      state_ = State::escape;
      escape_.clear();
      break;
    default: losses_.left_out(code);
  }
}

bool TextScanner::continue_escape(char32_t character) {
  // In characters. A sequence that never ends must not swallow the document.
  constexpr std::size_t longest = 2048;
  const State state = std::exchange(state_, State::text);
  if (state == State::string && (character == U'\a' || character == escape)) {
    // A window title or a link's address ends with BEL or with ESC and a backslash.
    if (character == escape) control(escape);
    return true;
  }
  if (state == State::escape && character == U'\\') return true;
  if (state == State::designator && character == U'B') return true;
  if (state == State::parameters && character >= U'@' && character <= U'~') {
    if (character == U'm') select_rendition();
    // Coloured output erases to the line's end with K. Any other sequence asked for something that we do not
    // do.
    if (character != U'm' && character != U'K') losses_.left_out(escape);
    return true;
  }
  if (state == State::escape) {
    state_ = character == U'['   ? State::parameters
             : character == U']' ? State::string
             : character == U'(' ? State::designator
                                 : State::text;
  } else if ((state == State::parameters && character >= U'0' && character <= U'?') ||
             (state == State::string && !is_control(character))) {
    state_ = state;
  }
  if (state_ == State::text || escape_.size() >= longest) {
    abandon_escape();
    return false;
  }
  escape_ += character;
  return true;
}

/// What only began like an escape is text.
void TextScanner::abandon_escape() {
  state_ = State::text;
  losses_.left_out(escape);
  if (!escape_.empty()) events_.text(escape_, style_);
}

void TextScanner::select_rendition() {
  std::vector<int> numbers(1);
  bool in_subparameter = false;
  for (const char32_t character : std::u32string_view(escape_).substr(1)) {
    if (character == U';') numbers.push_back(0);
    in_subparameter = character != U';' && (in_subparameter || character > U'9');
    if (character <= U'9' && !in_subparameter)
      numbers.back() = std::min(rendition::largest, numbers.back() * 10 + static_cast<int>(character - U'0'));
  }
  const bool colons = escape_.find(U':') != std::u32string::npos;
  for (std::size_t at = 0; at < numbers.size(); ++at) {
    switch (numbers[at]) {
      case rendition::plain: style_ = {}; break;
      case rendition::bold: style_.bold = true; break;
      case rendition::not_bold: style_.bold = false; break;
      // Italics have always been underlined on a typewriter.
      case rendition::italic:
      case rendition::underlined: style_.underlined = true; break;
      case rendition::not_italic:
      case rendition::not_underlined: style_.underlined = false; break;
      // The numbers of a colour are not styles.
      case rendition::text_colour:
      case rendition::ground_colour:
      case rendition::underline_colour:
        at += colons ? 0 : at + 1 < numbers.size() && numbers[at + 1] == rendition::direct_colour ? 4 : 2;
        break;
      default: break;
    }
  }
}

}  // namespace centronics
