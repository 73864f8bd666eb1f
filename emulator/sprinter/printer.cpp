#include "emulator/sprinter/printer.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "emulator/codes.h"

// Sprinter manual, "Character printing" to "Graphics brownout".
namespace centronics::emulator::sprinter {
namespace {

constexpr int rows_per_line = 10;
constexpr int rows_before_graphics = 2;
constexpr int lines_per_roll_form_feed = 8;
constexpr int lines_across_fold = 6;
/// docs/sprinter.md. The zeros that follow belong to it.
constexpr std::string_view pause_mark = "\x10\x04\x10\x04";

bool prints_line(char byte) { return byte == '\r' || byte == '\n' || byte == code::dc2; }
bool takes_number(char byte) { return byte == '\v' || byte == code::dc1 || byte == code::dc3; }
constexpr double inches_a_page = 11;
constexpr int other_stopping_rows = 3;

double dots_an_inch(std::optional<double> measured, RuleLog& log) {
  constexpr double assumed = 72;
  constexpr double other = 80;
  return log.meets_other("A10") ? other : measured.value_or(assumed);
}

}  // namespace

SprinterPrinter::SprinterPrinter(const Setup& setup, Listing* listing)
    : auto_fanfold_(setup.auto_fanfold),
      transcript_(listing),
      log_(paper_, setup.other_readings),
      columns_an_inch_(dots_an_inch(setup.columns_an_inch, log_)),
      rows_an_inch_(dots_an_inch(setup.rows_an_inch, log_)),
      stopping_rows_(setup.stopping_rows),
      page_rows_(static_cast<int>(std::lround(inches_a_page * rows_an_inch_))) {}

void SprinterPrinter::receive(std::string_view bytes) {
  for (const char byte : bytes) {
    log_.at(offset_);
    const char ascii = seven_bits(byte);
    if (ascii != byte) log_.broke(eighth_bit_rule);
    if (block_) {
      add_dots(ascii, *block_);
    } else {
      take(ascii);
    }
    ++offset_;
  }
}

void SprinterPrinter::receive_file(std::string_view bytes) {
  while (!bytes.empty()) {
    std::size_t taken = 1;
    if (block_ && buffer_.empty() && bytes.starts_with(pause_mark)) {
      pause();
      transcript_.add(
          {.offset = offset_, .code = "pause mark", .meaning = "not sent: a pause ends the graphics"});
      taken = std::min(bytes.find_first_not_of('\0', pause_mark.size()), bytes.size());
      offset_ += taken;
    } else {
      receive(bytes.substr(0, taken));
    }
    bytes.remove_prefix(taken);
  }
}

void SprinterPrinter::pause() {
  if (!block_) return;
  log_.at(offset_);
  if (!buffer_.empty()) log_.broke("a block of graphics ends in mid-row");
  transcript_.add(
      {.offset = block_->offset,
       .code = "graphics",
       .meaning = fmt::format("{} row{}, {} black dot{}", block_->rows, block_->rows == 1 ? "" : "s",
                              block_->dots, block_->dots == 1 ? "" : "s")});
  buffer_.clear();
  block_.reset();
  feed_without_graphics(log_.meets_other("A24") ? other_stopping_rows : stopping_rows_);
  skip_fold();
}

void SprinterPrinter::end_job() {
  pause();
  transcript_.end_text();
  log_.at(start_);
  if (!command_.empty()) finish(log_.refuse("the job ends inside a sequence"));
  log_.at(offset_);
  if (!buffer_.empty()) log_.broke("the job ends with an unprinted line");
}

void SprinterPrinter::take(char byte) {
  if (!command_.empty()) {
    log_.at(start_);
    command_ += byte;
    finish(control(command_.front(), byte));
    return;
  }
  if (!prints_line(byte)) unpaired_.reset();
  // All 96 codes print, DEL among them.
  if (byte >= ' ') {
    transcript_.add_text(offset_, byte);
    if (buffer_.size() < columns) {
      buffer_ += byte;
    } else {
      log_.broke("a line is longer than 40 characters");
    }
    return;
  }
  start_ = offset_;
  command_.assign(1, byte);
  if (!takes_number(byte)) finish(control(byte));
}

void SprinterPrinter::finish(std::string meaning) {
  std::string name = spell(command_.substr(0, 1));
  if (command_.size() > 1) name += fmt::format(" {}", static_cast<int>(command_.back()));
  transcript_.add({.offset = start_, .code = std::move(name), .meaning = std::move(meaning)});
  command_.clear();
}

std::string SprinterPrinter::control(char byte) {
  if (prints_line(byte)) return print_line(byte);
  switch (byte) {
    case '\f': return form_feed();
    case '\a': return enter_graphics();
    // Only the character table of the appendix names it.
    case '\0': lines_per_second_ = power_up_speed; return log_.refuse("NUL may reset the printer");
    default: return log_.refuse("this model does not know a control code");
  }
}

std::string SprinterPrinter::control(char byte, int number) {
  if (byte == '\v') {
    if (number == 0) return log_.refuse("a multiple line feed is outside 1 to 127 lines");
    expect_empty_line();
    feed_lines(number);
    return fmt::format("feed {} line{}", number, number == 1 ? "" : "s");
  }
  if (byte == code::dc3) {
    if (number < 2 || number > 4) return log_.refuse("a speed is not the byte 2, 3 or 4");
    lines_per_second_ = number;
    return fmt::format("{} lines a second", number);
  }
  if (number == 0) return "no effect, as the page size is 0";
  if (auto_fanfold_ && number <= lines_across_fold)
    return log_.refuse("a page has no line between its folds");
  page_rows_ = number * rows_per_line;
  row_ = 0;
  if (auto_fanfold_ && !paper_.form_length) paper_.form_length = page_rows_ / rows_an_inch_;
  return fmt::format("a page of {} lines, if automatic fanfold is on", number);
}

std::string SprinterPrinter::print_line(char byte) {
  if (unpaired_ && unpaired_ != byte) {
    unpaired_.reset();
    return "no effect, as the second of a pair";
  }
  unpaired_ = byte;
  const bool flush_right = byte == code::dc2;
  int column = flush_right ? columns - static_cast<int>(buffer_.size()) : 0;
  for (const char character : buffer_) {
    const Glyph glyph{.x = across(column++ * dots_per_column),
                      .width = across(dots_per_column),
                      .character = static_cast<char32_t>(character)};
    if (character != ' ') mechanism_.type(glyph);
  }
  const bool empty = buffer_.empty();
  buffer_.clear();
  feed_lines(1);
  if (empty) return "feed one line";
  return flush_right ? "print the line flush right and feed" : "print the line and feed";
}

std::string SprinterPrinter::form_feed() {
  expect_empty_line();
  if (auto_fanfold_) {
    feed_without_graphics(page_rows_ - row_);
    return "feed to the next page";
  }
  feed_lines(lines_per_roll_form_feed);
  return fmt::format("feed {} lines", lines_per_roll_form_feed);
}

std::string SprinterPrinter::enter_graphics() {
  if (!buffer_.empty()) log_.broke("graphics are entered before the line of text is printed");
  buffer_.clear();
  block_ = Block{.offset = offset_ + 1};
  feed_without_graphics(rows_before_graphics);
  return "enter graphics, until a pause";
}

void SprinterPrinter::add_dots(char byte, Block& block) {
  buffer_ += byte;
  if (buffer_.size() < columns) return;
  int x = 0;
  int black = 0;
  for (const char dots : buffer_) {
    for (int bit = dots_per_column - 1; bit >= 0; --bit, ++x) {
      if ((dots >> bit & 1) == 0) continue;
      mechanism_.strike(across(x), 1);
      ++black;
    }
  }
  buffer_.clear();
  supply_.burn(black, lines_per_second_);
  feed(1);
  ++block.rows;
  block.dots += black;
}

void SprinterPrinter::expect_empty_line() {
  if (!buffer_.empty()) log_.broke("the paper is moved before the line is printed");
}

void SprinterPrinter::feed_lines(int lines) {
  for (int line = 0; line < lines; ++line) {
    feed_without_graphics(rows_per_line);
    skip_fold();
  }
}

void SprinterPrinter::skip_fold() {
  if (auto_fanfold_ && row_ >= page_rows_ - lines_across_fold * rows_per_line) {
    feed_without_graphics(page_rows_ - row_);
  }
}

void SprinterPrinter::feed_without_graphics(int rows) {
  supply_.rest(rows);
  feed(rows);
}

void SprinterPrinter::feed(int rows) {
  mechanism_.feed_at(rows, lines_per_second_ * rows_per_line / rows_an_inch_);
  row_ = (row_ + rows) % page_rows_;
}

}  // namespace centronics::emulator::sprinter
