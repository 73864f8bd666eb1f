#include "encoder/ansi/tracker.h"

#include <algorithm>
#include <array>
#include <utility>

#include "encoder/codes.h"

namespace centronics {
namespace {

/// By the parameter of `ESC [ n z`. There is no 4.
constexpr std::array spacings{six_lpi, six_lpi, eight_lpi, half_line, Steps{}, Steps{40}, Steps{30}};

std::vector<int> numbers_in(std::string_view parameters) {
  std::vector<int> numbers(1);
  for (const char c : parameters) {
    if (c == ';') numbers.push_back(0);
    if (c >= '0' && c <= '9') numbers.back() = std::min(9999, numbers.back() * 10 + c - '0');
  }
  return numbers;
}

}  // namespace

Boundary AnsiTracker::follow(char byte) {
  constexpr int full_graphics_line = 872;
  byte = static_cast<char>(byte & 0x7F);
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
    held_ = std::min(held_ + 1, full_graphics_line);
    if (graphics_ && held_ == full_graphics_line) return control(code::carriage_return);
  }
  return inside() ? Boundary::inside_sequence : Boundary::between_sequences;
}

Boundary AnsiTracker::control(char byte) {
  const bool mode_703 = settings_.model->has_703_mode && !settings_.ansi_mode;
  switch (byte) {
    case code::carriage_return: carriage_return(); return Boundary::line_end;
    case code::line_feed: line_feed(); return Boundary::line_end;
    case code::vertical_tab:
    case code::form_feed:
      end_line();
      byte == code::form_feed ? paper_.form_feed() : paper_.tab(vertical_tabs_);
      return Boundary::line_end;
    case code::escape: escape_ = byte; return Boundary::inside_sequence;
    case code::data_link_escape: enquiry_ = true; return Boundary::inside_sequence;
    case code::tab: ++held_; break;
    case code::shift_in:
    case code::shift_out: graphics_ = graphics_ && mode_703; break;
    case code::start_of_block:
    case code::end_of_block: in_block_ = byte == code::start_of_block; break;
    default: break;
  }
  return Boundary::between_sequences;
}

void AnsiTracker::continue_escape(char byte) {
  constexpr std::size_t longest = 128;
  escape_ += byte;
  const char kind = escape_[1];
  const bool takes_more = kind == '[' || kind == '(' || kind == ')' || kind == '%';
  const bool goes_on = escape_.size() == 2 ? takes_more
                       : kind == '['       ? byte >= '0' && byte <= ';'
                                           : byte == ' ';
  if (goes_on && escape_.size() < longest) return;
  if (kind == '[') obey(numbers_in(escape_), byte);
  if (kind == '%') {
    graphics_ = true;
    paper_.clear_margins();
  }
  if (kind == '3' || kind == '4') graphics_ = false;
  if (kind == 'J') vertical_tabs_.insert(paper_.line());
  if (kind == 'K' || kind == 'L') script_ = std::clamp(script_ + (kind == 'K' ? 1 : -1), -1, 1);
  escape_.clear();
}

void AnsiTracker::obey(const std::vector<int>& numbers, char final) {
  constexpr int longest_form = 192;
  const int first = numbers.front();
  if (final == 't' && first >= 1 && first <= longest_form) paper_.set_form(first);
  if (final == 'r') paper_.set_margins(first, numbers.size() > 1 ? numbers[1] : 0);
  if (final == 'v') vertical_tabs_.insert(numbers.begin(), numbers.end());
  if (final == 'g' && first == 4) vertical_tabs_.clear();
  if (final == 'g' && first == 1) vertical_tabs_.erase(paper_.line());
  if (final == 'x' && settings_.model->has_loadable_font) font_bytes_ = 14 * std::min(first, 96);
  if (final == 'z' && first < std::ssize(spacings) && spacings[first] != Steps{}) {
    paper_.spacing = spacings[first];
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
}

void AnsiTracker::end_line() {
  lower_half_ = false;
  script_ = 0;
  held_ = 0;
}

/// Lines at 6 lpi, after as few at another spacing as the distance needs.
std::string AnsiTracker::feeds_for(Steps distance) const {
  for (int odd_lines = 0; odd_lines < 4; ++odd_lines) {
    for (const LineSpacing& other : settings_.model->type.spacings) {
      const Steps rest = distance - other.steps * odd_lines;
      if (rest < Steps{} || rest % six_lpi != Steps{}) continue;
      const auto parameter = std::ranges::find(spacings, other.steps) - spacings.begin();
      const std::string odd =
          "\x1b[" + std::to_string(parameter) + "z" + std::string(odd_lines, code::line_feed) + "\x1b[1z";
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
  send(std::string(font_bytes_, ' ') + format_unit_.completion(form_lines) + (enquiry_ ? "\x05" : ""));
  send("\r");
  if (printer.script_ != 0) send(printer.script_ > 0 ? "\x1bL" : "\x1bK");
  if (printer.lower_half_) send("\n");
  send(settings_.model->has_703_mode ? "\x0f\x1b"
                                       "4"
                                     : "\x0f");
  send("\x1b[0m\x1b(B\x1b[1w\x1b[1z");
  const Steps distance = printer.paper_.to_next_form();
  if (settings_.cut_sheets) {
    if (distance != Steps{}) send("\f");
  } else if (settings_.eject) {
    send(feeds_for(distance) + "\x1b[" + std::to_string(form_lines) + "t");
  } else if (printer.paper_.line_is_marked()) {
    send("\n");
  }
  return in_block_ ? bytes + code::end_of_block : bytes;
}

}  // namespace centronics
