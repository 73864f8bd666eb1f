#include "emulator/model_703/printer.h"

#include <fmt/format.h>

#include <stdexcept>

#include "emulator/codes.h"

// Sections are those of the 703 specification.
namespace centronics::emulator {
namespace {

constexpr std::size_t buffer_size = 132;
/// At every pitch (4.1.1 and 6.2).
constexpr double characters_per_second = 180;
/// Inches a second, with the standard tractors.
constexpr double slew_speed = 15;
constexpr int default_tab_spacing = 6;

}  // namespace

Printer703::Printer703(const Setup& setup, Listing* listing) : setup_(setup), transcript_(listing) {
  if (setup.fitted_pitch != 10 && setup.fitted_pitch != 12 && setup.fitted_pitch != 15) {
    throw std::invalid_argument(
        fmt::format("No 703 prints {:g} characters an inch. Choose 10, 12 or 15.", setup.fitted_pitch));
  }
  if (setup.switched_lines_per_inch != 6 && setup.switched_lines_per_inch != 8) {
    throw std::invalid_argument(
        fmt::format("No 703 prints {} lines an inch. Choose 6 or 8.", setup.switched_lines_per_inch));
  }
}

void Printer703::receive(std::string_view bytes) {
  for (const char byte : bytes) {
    if (command_.empty()) {
      take(byte);
    } else {
      take_vfu_byte(seven_bits(byte));
    }
    ++offset_;
  }
}

void Printer703::end_job() {
  transcript_.end_text();
  if (!command_.empty()) finish(log_.refuse("the job ends inside a sequence"));
  log_.at(offset_);
  if (!buffer_.empty()) log_.broke("the job ends with an unprinted line");
  if (elongated_) log_.broke("the job ends with elongation on");
}

void Printer703::take(char byte) {
  log_.at(offset_);
  const char ascii = seven_bits(byte);
  if (ascii != byte) log_.broke(eighth_bit_rule);
  if (ascii >= ' ' && ascii != code::del) {
    transcript_.add_text(offset_, byte);
    add_character(ascii);
    return;
  }
  start_ = offset_;
  command_.assign(1, ascii);
  if (ascii != code::start_load && ascii != code::vfu_command) finish(control(ascii));
}

void Printer703::take_vfu_byte(char byte) {
  log_.infer("A8");
  if (command_.front() == code::vfu_command) {
    command_ += byte;
    finish(vfu_skip(Vfu::Skip(byte)));
  } else if (const Vfu::Load load = Vfu::collect(entries_, byte); load != Vfu::Load::unfinished) {
    finish(load == Vfu::Load::finished ? load_vfu() : log_.refuse("a sequence is malformed or cut short"));
  }
}

void Printer703::finish(std::string meaning) {
  transcript_.add({.offset = start_, .code = spell(command_), .meaning = std::move(meaning)});
  command_.clear();
  entries_.clear();
}

// 3.2.4.
std::string Printer703::control(char byte) {
  switch (byte) {
    case '\r':
      filled_ = false;
      if (buffer_.empty() && !(setup_.auto_line_feed.value_or(true) && log_.meets_other("A15")))
        return "no effect, with nothing to print";
      print_line();
      return setup_.auto_line_feed.value_or(true) ? "print the line and feed" : "print the line";
    case '\n': move(1, Feed::by_line); return "feed one line";
    case '\v':
      skip_to(Vfu::vertical_tab, default_tab_spacing);
      return fmt::format("vertical tab to line {}", line_);
    case '\f': skip_to(Vfu::top_of_form, form_length_); return "feed to the next form";
    case '\a': return "sound the alarm";
    case code::so: elongated_ = true; return "elongate this line";
    case code::dc1: return "select the printer";
    case code::dc3: return log_.refuse("DC3 deselects the printer");
    case code::del:
      buffer_.clear();
      elongated_ = false;
      return log_.refuse("DEL clears the line if prime on delete is on");
    default: return log_.refuse("this model does not know a control code");
  }
}

void Printer703::add_character(char byte) {
  if (byte > 0x5F && !setup_.lower_case_rom) {
    log_.broke("a code is above 0x5F without the lower-case ROM");
    // The standard set has only columns 2 to 5 of the ASCII chart (4.2).
    byte = static_cast<char>(byte - 0x20);
  }
  if (filled_) log_.broke("a line is longer than 132 characters");
  buffer_ += byte;
  const bool full = buffer_.size() == buffer_size;
  if (full || (elongated_ && buffer_.size() == buffer_size / 2 && log_.meets_other("A22"))) print_line();
  // With automatic LF, the next line may follow a full one at once.
  filled_ = full && !setup_.auto_line_feed.value_or(true);
}

void Printer703::print_line() {
  if (elongated_ && buffer_.size() > buffer_size / 2) {
    log_.broke("an elongated line is longer than 66 characters");
    buffer_.resize(buffer_size / 2);
  }
  const double width = (elongated_ ? 2 : 1) / setup_.fitted_pitch;
  const auto place = [width](std::size_t column) { return static_cast<double>(column) * width; };
  for (std::size_t column = 0; column < buffer_.size(); ++column) {
    if (buffer_[column] == ' ') continue;
    mechanism_.type(
        {.x = place(column), .width = width, .character = static_cast<char32_t>(buffer_[column])});
  }
  if (const std::size_t first = buffer_.find_first_not_of(' '); first != std::string::npos) {
    mechanism_.pass(log_.is_other("A2") ? 0 : place(first), place(buffer_.find_last_not_of(' ') + 1),
                    characters_per_second / setup_.fitted_pitch, Direction::either);
  }
  buffer_.clear();
  elongated_ = false;
  if (setup_.auto_line_feed.value_or(true)) feed(1, Feed::by_line);
}

std::string Printer703::load_vfu() {
  if (entries_.empty()) return log_.refuse(Vfu::empty_load_rule);
  vfu_ = Vfu(entries_, log_.is_other("A8"));
  form_length_ = vfu_.length();
  line_ = 1;
  if (!paper_.form_length) {
    paper_.form_length = static_cast<double>(form_length_) / setup_.switched_lines_per_inch;
  }
  return fmt::format("load the VFU with a form of {} lines", form_length_);
}

std::string Printer703::vfu_skip(Vfu::Skip skip) {
  if (skip.by_lines) {
    move(skip.number, Feed::by_line);
    return fmt::format("skip {} lines", skip.number);
  }
  const auto stop = vfu_.stop_after(line_, skip.number);
  if (!stop) return log_.refuse(Vfu::missing_channel_rule);
  move(*stop - line_, Feed::slew);
  return fmt::format("skip to VFU channel {}, at line {}", skip.number, line_);
}

void Printer703::skip_to(int channel, int spacing) {
  const auto stop = vfu_.stop_after(line_, channel);
  // The default stops hold only while nothing is loaded (3.2.4.5 and 3.2.4.6).
  if (!stop && vfu_.length() > 0) log_.broke(Vfu::missing_channel_rule);
  move(stop ? *stop - line_ : spacing - (line_ - 1) % spacing, Feed::slew);
}

void Printer703::move(int lines, Feed how) {
  // Printing first is an option (6.13), so the line stays in the buffer and lands lower down.
  if (!buffer_.empty()) log_.broke("the paper is moved before the line is printed");
  filled_ = false;
  feed(lines, how);
}

void Printer703::feed(int lines, Feed how) {
  if (how == Feed::slew) {
    mechanism_.feed_at(lines, slew_speed);
  } else {
    mechanism_.feed(lines, how);
  }
  line_ = (line_ - 1 + lines) % form_length_ + 1;
}

}  // namespace centronics::emulator
