#include "emulator/ansi/printer.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/codes.h"

namespace centronics::emulator::ansi {
namespace {

/// A little over 13.2 in: it gives each of the line lengths in the 351 manual, 9.1.
constexpr int fanfold_line = 872 * graphics_column_width;
constexpr int cut_sheet_line = 12 * units_per_inch;
constexpr std::string_view load_with_two_digits = "\x1b[96x";

}  // namespace

AnsiPrinter::AnsiPrinter(const Dialect& dialect, const Setup& setup, Listing* listing)
    : dialect_(dialect),
      auto_line_feed_(setup.auto_line_feed.value_or(false)),
      cut_sheets_(setup.cut_sheets),
      line_length_(setup.cut_sheets ? cut_sheet_line : fanfold_line),
      listing_(listing),
      log_(paper_, setup.other_readings),
      form_(dialect_, setup, mechanism_, log_) {
  if (dialect_.factory == Factory::unknown) {
    log_.infer("A12");
  } else {
    alternate_ = find_typeface(dialect_.factory == Factory::like_351 ? '3' : '0');
  }
}

void AnsiPrinter::receive(std::string_view bytes) {
  while (const auto token = parser_.next(bytes)) take(*token);
}

void AnsiPrinter::end_job() {
  if (const auto token = parser_.abandon()) {
    log_.at(token->offset);
    std::string meaning = log_.refuse("the job ends inside a sequence");
    if (listing_ != nullptr) listing_->push_back({token->offset, spell(token->bytes), std::move(meaning)});
  }
  log_.at(parser_.offset());
  if (!line_.empty()) log_.broke("the job ends with an unprinted line");
  if (graphics_) log_.broke("the job ends in graphics mode");
  if (underlined_) log_.broke("the job ends with underline on");
  if (shifted_) log_.broke("the job ends in the alternate character set");
  if (line_.elongated()) log_.broke("the job ends with elongation on");
  if (form_.off_the_line()) log_.broke("the job ends half a line off the line");
  if (page_mode_) log_.broke("the job ends in page mode");
}

void AnsiPrinter::take(const Token& token) {
  if (token.kind == Token::Kind::data) {
    take_data(token);
    return;
  }
  log_.at(token.offset);
  std::string meaning = obey(token);
  if (listing_ != nullptr) listing_->push_back({token.offset, spell(token.bytes), std::move(meaning)});
}

std::string AnsiPrinter::obey(const Token& token) {
  if (prints_as_letters(token)) return "not known in 703 mode, so its letters print";
  switch (token.kind) {
    case Token::Kind::control: return control(token.bytes.front());
    case Token::Kind::escape: return escape(token.bytes.substr(1));
    case Token::Kind::control_sequence: return control_sequence(token);
    case Token::Kind::vfu_load: return load_vfu(token.payload);
    case Token::Kind::vfu_skip: return vfu_skip(token.bytes.back());
    case Token::Kind::ram_load:

      if (token.bytes.size() != load_with_two_digits.size()) {
        log_.broke("the count of a RAM set load is not two digits");
      }
      ram_.load(token.payload, log_);
      return fmt::format("load {} characters into the RAM set", token.parameters.front());
    default: return log_.refuse("a sequence is malformed or cut short");
  }
}

bool AnsiPrinter::prints_as_letters(const Token& token) {
  const std::string_view letters = token.bytes.substr(1);
  if (!dialect_.in_703_mode || token.bytes.front() != code::esc || token.kind == Token::Kind::malformed ||
      letters == "3" || letters == "4" || !log_.meets_other("A7"))
    return false;
  for (const std::string_view part : {letters, token.payload}) {
    for (const char letter : part) add_character(letter);
  }
  return true;
}

void AnsiPrinter::take_data(const Token& token) {
  if (listing_ != nullptr) {
    listing_->push_back(graphics_ ? graphics_command(token.offset, token.bytes, ' ')
                                  : text_command(token.offset, token.bytes));
  }
  std::size_t offset = token.offset;
  for (const char byte : token.bytes) {
    log_.at(offset++);
    const char code = seven_bits(byte);
    if (code != byte) log_.broke(eighth_bit_rule);
    if (graphics_) {
      add_column(code);
    } else {
      add_character(code);
    }
  }
}

void AnsiPrinter::add_character(char code) {
  Cell cell{.code = code,
            .typeface = shifted_ && alternate_ != nullptr ? alternate_ : &primary_typeface(),
            .pitch = pitch_,
            .underlined = underlined_};
  if (cell.typeface->multipass && dialect_.factory == Factory::like_353 && pitch_.width != Pitch().width &&
      log_.meets_other("A21"))
    cell.pitch = {};
  keep_within_margins();
  make_room(line_.width(cell));
  line_.add(cell);
  // A narrower character may still fit: a proportional space, or one after a change of pitch.
  return_if_full(std::min(line_.width({.typeface = cell.typeface, .pitch = pitch_}), Pitch().width));
}

void AnsiPrinter::add_column(char code) {
  if (code > 0x5F) log_.broke("a graphics column is above 0x5F");
  if (!line_.empty()) return_if_full(graphics_column_width);
  // With automatic LF, graphics may run on from one full line into the next (351 manual, 11.5).
  if (auto_line_feed_ && !cut_sheets_) filled_ = false;
  make_room(graphics_column_width);
  line_.add_column(static_cast<unsigned>(code - ' ') & 0x3FU);
  if (line_.position() + graphics_column_width > line_length_ && !log_.meets_other("A14"))
    return_if_full(graphics_column_width);
}

void AnsiPrinter::add_gap(int width) {
  make_room(width);
  line_.add_gap(width);
}

void AnsiPrinter::make_room(int width) {
  const bool fits = line_.position() + width <= line_length_;
  if (fits && !filled_) return;
  log_.broke(cut_sheets_ ? "a line is longer than 12 in on a cut sheet" : "a line is longer than 13.2 in");
  if (!fits) carriage_return();
  filled_ = false;
}

void AnsiPrinter::return_if_full(int narrowest) {
  if (line_.position() + narrowest <= line_length_) return;
  carriage_return();
  filled_ = true;
}

void AnsiPrinter::keep_within_margins() {
  if (graphics_ || !form_.outside_margins()) return;
  print_line();
  form_.enter_margins();
}

void AnsiPrinter::print_line() {
  // Elongation or a late national set can widen what fitted when it arrived.
  if (!line_.empty() && line_.position() > line_length_)
    log_.broke("a line is widened past the right margin");
  line_.print(graphics_direction_);
  filled_ = false;
}

void AnsiPrinter::carriage_return() {
  const bool empty = line_.empty();

  print_line();
  line_.return_carriage();
  if (auto_line_feed_ && !empty) line_feed();
}

void AnsiPrinter::line_feed() {
  print_line();
  if (graphics_) {
    form_.graphics_feed();
  } else {
    form_.line_feed();
  }
}

}  // namespace centronics::emulator::ansi
