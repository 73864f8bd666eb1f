#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "emulator/ansi/printer.h"

// 351 manual, 10.3; 353 specification, 3.4.3.
namespace centronics::emulator::ansi {
namespace {

constexpr std::string_view unknown_sequence = "this model does not know a sequence";
constexpr std::string_view ignored_in_graphics = "underline or pitch is set in graphics, which ignores it";

/// What one parameter selects. Only the 353 has the extra ones.
template <typename Value>
struct Choice {
  int parameter;
  Value value;
  bool extra = false;
};

// An expanded pitch doubles each column of its narrow one, at the same head speed.
constexpr std::array<Choice<Pitch>, 10> pitches = {{{1, {66, 20}},
                                                    {2, {55, 16.4}},
                                                    {3, {50, 14.76}, true},
                                                    {4, {40, 11.45}},
                                                    {5, {132, 20, true}},
                                                    {6, {110, 16.4, true}},
                                                    {7, {100, 14.76, true}, true},
                                                    {8, {80, 11.45, true}},
                                                    {9, {44, 13.02}, true},
                                                    {10, {88, 13.02, true}, true}}};

constexpr std::array<Choice<int>, 5> lines_per_inch = {
    {{1, 6}, {2, 8}, {3, 12, true}, {5, 3, true}, {6, 4, true}}};

/// Null if the model lacks it. A parameter of 0 means 1.
template <typename Value, std::size_t size>
const Value* choose(const std::array<Choice<Value>, size>& choices, int parameter, const Dialect& dialect) {
  const auto found = std::ranges::find(choices, std::max(parameter, 1), &Choice<Value>::parameter);
  return found == choices.end() || (found->extra && !dialect.extra_pitches) ? nullptr : &found->value;
}

}  // namespace

std::string AnsiPrinter::escape(std::string_view sequence) {
  if (dialect_.in_703_mode && (sequence == "3" || sequence == "4")) return invoke(sequence == "3");
  // SI ESC 4 is how a host leaves graphics without knowing the mode.
  if (sequence == "4" && dialect_.has_703_mode) return "no effect in ANSI mode";
  if (sequence == "%0") return enter_graphics(Direction::left_to_right);
  if (sequence == "%1") return enter_graphics(Direction::either);
  if (sequence == "H") {
    tabs_.set(column());
    return fmt::format("set a tab stop at column {}", column());
  }
  if (sequence == "J") {
    form_.tabs().set(form_.line());
    return fmt::format("set a vertical tab stop at line {}", form_.line());
  }
  if (sequence == "K" || sequence == "L") {
    if (graphics_ && log_.meets_other("A23")) return "no effect in graphics";
    print_line();
    form_.shift_script(sequence == "K" ? 1 : -1);
    return sequence == "K" ? "subscript on, or superscript off" : "superscript on, or subscript off";
  }
  if (sequence == ") @") return designate('@');
  if (sequence.size() == 2 && sequence[0] == ')' && sequence[1] != '@') return designate(sequence[1]);
  if (sequence.size() == 2 && sequence[0] == '(') {
    if (const NationalSet* set = find_national_set(sequence[1])) {
      line_.select(*set);
      return fmt::format("national set: {}", set->name);
    }
  }
  return log_.refuse(unknown_sequence);
}

std::string AnsiPrinter::control_sequence(const Token& token) {
  const std::vector<int>& numbers = token.parameters;
  switch (token.bytes.back()) {
    case 'w': return set_pitch(numbers[0]);
    case 'z': return set_line_spacing(numbers[0]);
    case 't': return set_form_length(numbers[0]);
    case 'r': return set_margins(numbers[0], numbers.size() > 1 ? numbers[1] : 0);
    case 'm': return set_underline(numbers[0]);
    case 'g': return clear_tabs(numbers[0]);
    case 'a': return space(numbers[0]);
    case 'T': return reverse_feed(numbers[0]);
    case 'u':
      for (const int stop : numbers) tabs_.set(stop);
      return fmt::format("set tab stops at columns {}", fmt::join(numbers, ", "));
    case 'v':
      for (const int stop : numbers) form_.tabs().set(stop);
      return fmt::format("set vertical tab stops at lines {}", fmt::join(numbers, ", "));
    default: return log_.refuse(unknown_sequence);
  }
}

std::string AnsiPrinter::designate(char key) {
  if (dialect_.alternate_sets.find(key) == std::string_view::npos) {
    return log_.refuse("this model lacks an alternate character set");
  }
  alternate_ = find_typeface(key);
  return fmt::format("designate the {} set", alternate_->name);
}

std::string AnsiPrinter::enter_graphics(Direction direction) {
  if (!graphics_) {
    if (!line_.empty()) log_.broke("graphics are entered before the line of text is printed");
    print_line();
  }
  graphics_ = true;
  graphics_direction_ = direction;
  form_.clear_margins();
  return direction == Direction::either ? "enter both-way graphics" : "enter one-way graphics";
}

std::string AnsiPrinter::set_pitch(int choice) {
  const Pitch* pitch = choose(pitches, choice, dialect_);
  if (pitch == nullptr) return log_.refuse("this model lacks a pitch");
  if (graphics_) return log_.refuse(ignored_in_graphics);
  if (!line_.empty() && !dialect_.pitch_changes_inside_line) {
    return log_.refuse("this model changes pitch only at the start of a line");
  }
  pitch_ = *pitch;
  return fmt::format("{:g} characters an inch", static_cast<double>(units_per_inch) / pitch->width);
}

std::string AnsiPrinter::set_line_spacing(int choice) {
  const int* lines = choose(lines_per_inch, choice, dialect_);
  if (lines == nullptr) return log_.refuse("this model lacks a line spacing");
  form_.set_lines_per_inch(*lines);
  return fmt::format("{} lines an inch", *lines);
}

std::string AnsiPrinter::set_form_length(int lines) {
  if (lines < 1 || lines > most_lines_per_form) return log_.refuse("a form length is outside 1 to 192 lines");
  form_.set_length(lines);
  if (!paper_.form_length) paper_.form_length = form_.inches();
  return fmt::format("a form of {} lines ({:g} in) starts here", lines, form_.inches());
}

std::string AnsiPrinter::set_margins(int top, int bottom) {
  if (!form_.set_margins(top, bottom)) return log_.refuse("the margins are out of order or outside the form");
  keep_within_margins();
  const auto place = [](int line) { return line == 0 ? "unchanged" : fmt::format("at line {}", line); };
  return fmt::format("top margin {}, bottom margin {}", place(top), place(bottom));
}

std::string AnsiPrinter::set_underline(int choice) {
  if (choice != 0 && choice != 4) return log_.refuse(unknown_sequence);
  if (graphics_) return log_.refuse(ignored_in_graphics);
  underlined_ = choice == 4;
  return underlined_ ? "underline on" : "underline off";
}

std::string AnsiPrinter::clear_tabs(int choice) {
  switch (choice) {
    case 0: tabs_.clear(column()); return "clear the tab stop at this column";
    case 1: form_.tabs().clear(form_.line()); return "clear the vertical tab stop at this line";
    case 2:
    case 3: tabs_.clear_all(); return "clear all tab stops";
    case 4: form_.tabs().clear_all(); return "clear all vertical tab stops";
    default: return log_.refuse(unknown_sequence);
  }
}

std::string AnsiPrinter::space(int count) {
  if (!dialect_.variable_spacing) return log_.refuse("this model has no variable spacing");
  if (count < 1 || count > 255) return log_.refuse("a variable space is outside 1 to 255");
  if (graphics_ && log_.meets_other("A6")) return "no effect in graphics";
  add_gap(count * (units_per_inch / 330));
  return fmt::format("space {}/330 in", count);
}

std::string AnsiPrinter::reverse_feed(int lines) {
  if (!cut_sheets_) return log_.refuse("a reverse feed is sent on fanfold paper");
  print_line();
  form_.reverse_feed(lines);
  return fmt::format("feed back {} lines", lines);
}

}  // namespace centronics::emulator::ansi
