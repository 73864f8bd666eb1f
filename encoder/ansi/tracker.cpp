#include "encoder/ansi/tracker.h"

#include <algorithm>
#include <array>
#include <utility>

#include "encoder/codes.h"

namespace centronics {
namespace {

using ansi::Command;
using ansi::full_graphics_line;
namespace escape = ansi::escape;

/// Far beyond any that a printer takes. They keep a stray sequence from overflowing or growing without end.
constexpr int largest_parameter = 9999;
constexpr std::size_t longest_sequence_bytes = 128;

/// A font is loaded with two bytes to a column (353 specification, 3.4.3.13).
constexpr int bytes_a_glyph = 2 * std::tuple_size_v<DotGlyph>;
constexpr int most_glyphs = std::tuple_size_v<DotFont>;

/// Four lines at 8 lpi are three at 6, so a fourth reaches no new place.
constexpr int most_odd_lines = 3;

std::vector<int> numbers_in(std::string_view parameters) {
  std::vector<int> numbers(1);
  for (const char c : parameters) {
    if (c == ';') numbers.push_back(0);
    if (c >= '0' && c <= '9') numbers.back() = std::min(largest_parameter, numbers.back() * 10 + c - '0');
  }
  return numbers;
}

}  // namespace

Boundary AnsiTracker::follow(char byte) {
  byte = code::seven_bits(byte);
  if (font_bytes_ > 0) {
    --font_bytes_;
  } else if (!escape_.empty()) {
    continue_escape(byte);
  } else if (std::exchange(enquiry_, false)) {
    return Boundary::between_sequences;
  } else if (settings_.model->has_vertical_format_unit && format_unit_.follow(byte, paper_, vertical_tabs_)) {
    end_line();
  } else if (byte < ' ') {
    return control(byte);
  } else {
    paper_.mark();
    holds_sheet_ = true;
    held_ = std::min(held_ + 1, full_graphics_line);
    if (graphics_ && held_ == full_graphics_line) return control(code::carriage_return);
  }
  return inside() ? Boundary::inside_sequence : Boundary::between_sequences;
}

Boundary AnsiTracker::control(char byte) {
  switch (byte) {
    case code::carriage_return: carriage_return(); return Boundary::line_end;
    case code::line_feed: line_feed(); return Boundary::line_end;
    case code::vertical_tab:
    case code::form_feed:
      end_line();
      byte == code::form_feed ? paper_.form_feed() : paper_.tab(vertical_tabs_);
      note_feed();
      return Boundary::line_end;
    case code::escape: escape_ = byte; return Boundary::inside_sequence;
    case code::data_link_escape: enquiry_ = true; return Boundary::inside_sequence;
    case code::tab: ++held_; break;
    case code::shift_in:
    case code::shift_out: graphics_ = graphics_ && settings_.in_703_mode(); break;
    case code::start_of_block:
    case code::end_of_block: in_block_ = byte == code::start_of_block; break;
    default: break;
  }
  return Boundary::between_sequences;
}

void AnsiTracker::continue_escape(char byte) {
  escape_ += byte;
  const char kind = escape_[1];
  const bool takes_more = kind == escape::parameters || kind == escape::national_set ||
                          kind == escape::alternate_set || kind == escape::graphics;
  const bool goes_on = escape_.size() == 2          ? takes_more
                       : kind == escape::parameters ? byte >= '0' && byte <= ';'
                                                    : byte == ' ';
  if (goes_on && escape_.size() < longest_sequence_bytes) return;
  if (kind == escape::parameters) obey(numbers_in(escape_), Command{byte});
  if (kind == escape::graphics) {
    graphics_ = true;
    paper_.clear_margins();
    // Only a line feed is sure to end a subscript from here.
    if (script_ != 0) paper_.mark();
  }
  if (kind == escape::shift_out || kind == escape::shift_in) graphics_ = false;
  if (kind == escape::set_vertical_tab) vertical_tabs_.insert(paper_.line());
  if (kind == escape::half_line_down || kind == escape::half_line_up)
    script_ = std::clamp(script_ + (kind == escape::half_line_down ? 1 : -1), -1, 1);
  escape_.clear();
}

void AnsiTracker::obey(const std::vector<int>& numbers, Command command) {
  const int first = numbers.front();
  if (command == Command::form_length && first >= 1 && first <= most_form_lines) paper_.set_form(first);
  if (command == Command::margins) paper_.set_margins(first, numbers.size() > 1 ? numbers[1] : 0);
  if (command == Command::set_vertical_tabs) vertical_tabs_.insert(numbers.begin(), numbers.end());
  if (command == Command::clear_tabs && first == ansi::all_vertical_tabs) vertical_tabs_.clear();
  if (command == Command::clear_tabs && first == ansi::this_vertical_tab) vertical_tabs_.erase(paper_.line());
  if (command == Command::load_font && settings_.model->has_loadable_font)
    font_bytes_ = bytes_a_glyph * std::min(first, most_glyphs);
  if (command == Command::line_spacing && first < std::ssize(ansi::line_spacings) &&
      ansi::line_spacings[first] != Steps{}) {
    paper_.spacing = ansi::line_spacings[first];
    paper_.clear_margins();
  }
}

void AnsiTracker::carriage_return() {
  if (std::exchange(held_, 0) > 0 && settings_.auto_line_feed) line_feed();
}

void AnsiTracker::line_feed() {
  held_ = 0;
  if (graphics_ && !lower_half_ && script_ <= 0) {
    lower_half_ = true;
    return;
  }
  end_line();
  paper_.line_feed();
  note_feed();
}

void AnsiTracker::end_line() {
  lower_half_ = false;
  script_ = 0;
  held_ = 0;
}

/// Lines at 6 lpi, after as few at another spacing as the distance needs.
std::string AnsiTracker::feeds_for(Steps distance) const {
  for (int odd_lines = 0; odd_lines <= most_odd_lines; ++odd_lines) {
    for (const LineSpacing& other : settings_.model->type.spacings) {
      const Steps rest = distance - other.steps * odd_lines;
      if (rest < Steps{} || rest % six_lpi != Steps{}) continue;
      const std::string odd = ansi::select_spacing(other.steps) + std::string(odd_lines, code::line_feed) +
                              ansi::select_spacing(six_lpi);
      return (odd_lines > 0 ? odd : "") + std::string(rest / six_lpi, code::line_feed);
    }
  }
  return std::string(distance.rounded(six_lpi), code::line_feed);
}

std::string AnsiTracker::closing() {
  // Each step depends on where the last one left the printer.
  AnsiTracker printer = *this;
  std::string bytes;
  const auto send = [&](const std::string& more) {
    bytes += more;
    for (const char byte : more) printer.follow(byte);
  };
  const int form_lines = std::max(1, paper_.form().rounded(six_lpi));
  // No sequence ends in a tilde, so the printer ignores one that does (351 manual, 10.3).
  if (!escape_.empty()) send("~");
  send(std::string(font_bytes_, ' ') + format_unit_.completion(form_lines));
  if (enquiry_) send({code::enquiry});
  send({code::carriage_return});
  if (printer.script_ != 0)
    send(ansi::escaped(printer.script_ > 0 ? escape::half_line_up : escape::half_line_down));
  if (printer.lower_half_) send({code::line_feed});
  send(ansi::invoke_primary_set(settings_.model->has_703_mode));
  send(ansi::underline_off + ansi::select_country(Country::usa) + ansi::select_pitch(ten_cpi) +
       ansi::select_spacing(six_lpi));
  if (settings_.cut_sheets) {
    // After an FF the printer is deselected, and the length that it was left is not ours to change.
    if (printer.holds_sheet_) send(ansi::sequence({sheet_lines_}, Command::form_length) + code::form_feed);
  } else if (settings_.eject) {
    send(feeds_for(printer.paper_.to_next_form()) + ansi::sequence({form_lines}, Command::form_length));
  } else if (printer.paper_.line_is_marked()) {
    send({code::line_feed});
  }
  return in_block_ ? bytes + code::end_of_block : bytes;
}

}  // namespace centronics
