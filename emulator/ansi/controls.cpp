#include <fmt/format.h>

#include "emulator/ansi/printer.h"
#include "emulator/codes.h"

namespace centronics::emulator::ansi {

// 351 manual, 10.2; 353 specification, 3.4.1 and 3.4.2.
std::string AnsiPrinter::control(char byte) {
  switch (byte) {
    case '\r': {
      const bool empty = line_.empty();
      if (empty && line_.position() != 0 && log_.meets_other("A4")) return "no effect, with nothing to print";
      carriage_return();
      if (empty) return "return, with nothing to print";
      return auto_line_feed_ ? "print the line, return and feed" : "print the line and return";
    }
    case '\n': line_feed(); return graphics_ ? "feed six dot rows" : "feed one line";
    case '\v':
      print_line();
      form_.vertical_tab();
      return fmt::format("vertical tab to line {}", form_.line());
    case '\f':
      print_line();
      form_.form_feed();
      return "feed to the next form";
    case '\t': return horizontal_tab();
    case '\a': return "sound the alarm";
    case code::so: return dialect_.in_703_mode ? elongate() : invoke(true);
    // In 703 mode only ESC 4 is sure to invoke the primary set.
    case code::si: return dialect_.in_703_mode ? "no effect in 703 mode" : invoke(false);
    case code::stx: page_mode_ = true; return "start page mode";
    case code::etx: page_mode_ = false; return "end page mode";
    case code::dle: return "ask for the status";
    case code::dc1: return "select the printer";
    case code::dc3: return log_.refuse("DC3 deselects the printer");
    case code::del:
      // The RAM set alone has a 96th character (353 specification, 3.4.3.13).
      if (shifted_ && !graphics_ && alternate_ != nullptr && alternate_->from_ram) add_character(byte);
      return log_.refuse("DEL clears the line if prime on delete is on");
    default: return log_.refuse("this model does not know a control code");
  }
}

std::string AnsiPrinter::horizontal_tab() {
  const auto stop = tabs_.after(column());
  if (stop && *stop * column_width() <= line_length_) {
    const int gap = (*stop - 1) * column_width() - line_.position();
    add_gap(line_.elongated() ? (gap + 1) / 2 : gap);
    return fmt::format("tab to column {}", *stop);
  }
  if (graphics_) {
    add_column(' ');
  } else {
    add_character(' ');
  }
  return "a space, as no tab stop follows";
}

std::string AnsiPrinter::elongate() {
  if (graphics_) return log_.refuse("SO does not leave graphics in 703 mode");
  if (pitch_.expanded) return "no effect at an expanded pitch";
  line_.elongate();
  return "elongate this line";
}

std::string AnsiPrinter::invoke(bool alternate) {
  const bool leaving = graphics_;
  if (leaving) {
    if (!line_.empty()) log_.broke("graphics are left before their line is printed");
    print_line();
    if (form_.between_graphics_feeds() && log_.meets_other("A3")) form_.graphics_feed();
    graphics_ = false;
  }
  shifted_ = alternate;
  if (alternate && alternate_ == nullptr) {
    return log_.refuse("this model's unknown factory set is invoked before ESC ) designates one");
  }
  return fmt::format("{}use the {} set", leaving ? "leave graphics and " : "",
                     (alternate ? *alternate_ : primary_typeface()).name);
}

std::string AnsiPrinter::load_vfu(std::string_view entries) {
  if (entries.empty()) return log_.refuse(Vfu::empty_load_rule);
  form_.load_vfu(Vfu(entries, log_.meets_other("A8")));
  if (!paper_.form_length) paper_.form_length = form_.inches();
  return fmt::format("load the VFU with a form of {} lines", entries.size() / 2);
}

std::string AnsiPrinter::vfu_skip(char command) {
  const auto [by_lines, number] = Vfu::Skip(command);
  print_line();
  if (by_lines) {
    for (int i = 0; i < number; ++i) line_feed();
    return fmt::format("skip {} lines", number);
  }
  if (!form_.skip_to_channel(number)) return log_.refuse(Vfu::missing_channel_rule);
  return fmt::format("skip to VFU channel {}, at line {}", number, form_.line());
}

}  // namespace centronics::emulator::ansi
