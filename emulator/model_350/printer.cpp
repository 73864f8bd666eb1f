#include "emulator/model_350/printer.h"

#include <algorithm>
#include <string>

#include "emulator/model_350/description.h"

namespace centronics::emulator::model_350 {
namespace {

// In inches. 5.2.13 shortens a cut sheet's line without a figure, so it gets the 351's widest sheet.
constexpr double fanfold_line = 13.2;
constexpr double cut_sheet_line = 12;
constexpr double hair = 1e-6;
/// Of the variant that the specification describes, and of the 353, which has a standard print controller.
constexpr double blue_columns_an_inch = 100;
constexpr double other_columns_an_inch = 66;
/// Steps of the paper motor in an inch.
constexpr int fanfold_steps = 120;
constexpr int cut_sheet_steps = 108;
/// Non-APA normal mode prints only the first seven columns of every ten (5.3.2).
constexpr int cell_columns = 10;
constexpr int printed_columns = 7;

constexpr std::string_view adjacent_in_character = "head damage: a loaded character has adjacent dots";

/// Twice as wide, with each dot struck again as soon as its pin may fire.
Matrix expanded(const Matrix& narrow) {
  Matrix wide = narrow;
  wide.column_spacing *= 2;
  for (std::size_t column = 1; column < wide.columns.size(); ++column)
    wide.columns[column] |= narrow.columns[column - 1];
  return wide;
}

}  // namespace

Printer350::Printer350(const Setup& setup, Listing* listing)
    : has_generator_(setup.character_generator),
      cut_sheets_(setup.cut_sheets),
      measured_columns_(setup.columns_an_inch),
      listing_(listing),
      log_(paper_, setup.other_readings) {}

double Printer350::columns_an_inch() const {
  return log_.is_other("A17") ? other_columns_an_inch : measured_columns_.value_or(blue_columns_an_inch);
}

void Printer350::receive(std::string_view bytes) {
  for (const char byte : bytes) reader_.receive(byte);
}

void Printer350::end_job() { reader_.end_job(); }

void Printer350::frame(std::size_t offset, std::string_view image) {
  const Cram cram = read_cram(image);
  log_.at(offset);
  if (listing_ != nullptr) listing_->push_back(describe(offset, cram));
  if (cram.writes_status) broke("a frame writes to the printer's status bytes");
  if (cram.writes_reserved) broke("a frame sets a reserved bit");
  if (cram.load_font) {
    load_font(cram);
  } else {
    run_events(cram);
  }
}

void Printer350::discard(std::size_t offset, std::string_view rule) {
  log_.at(offset);
  if (listing_ != nullptr) listing_->push_back({.offset = offset, .code = "bytes", .meaning = "thrown away"});
  broke(rule);
}

void Printer350::broke(std::string_view rule) {
  const std::string note = "; " + log_.refuse(rule);
  if (listing_ != nullptr && listing_->back().meaning.find(note) == std::string::npos)
    listing_->back().meaning += note;
}

void Printer350::load_font(const Cram& cram) {
  // 5.2.12: "No other events will be acted on."
  if (cram.before.any() || cram.after.any() || cram.print || cram.prime || cram.self_test)
    broke("a font load asks for other events, which are ignored");
  const CharacterGenerator loaded(cram, log_);
  if (loaded.holds_adjacent_dots(matrix_width(cram))) broke(adjacent_in_character);
  if (has_generator_) {
    generators_.at(cram.generator) = loaded;
  } else {
    broke("a font is loaded with no character generator");
  }
}

void Printer350::run_events(const Cram& cram) {
  if (cut_sheets_ && !cram.cut_sheet && (cram.before.any() || cram.after.any() || cram.print))
    broke("a frame for fanfold is sent to a cut sheet");
  if (cram.self_test) {
    // 5.2.9.7: from the left margin to the right and back.
    mechanism_.seek(0);
    mechanism_.seek(fanfold_line);
  }
  if (cram.self_test || cram.prime) mechanism_.seek(0);
  move(cram.before, cram.cut_sheet);
  if (!cram.print) {
    // 5.2.1: only printing clears the buffer, so this would be left for the next line.
    if (!cram.data.empty()) broke("a frame holds data that it does not print");
  } else if (cram.graphics) {
    print_pins(cram);
  } else {
    print_characters(cram);
  }
  move(cram.after, cram.cut_sheet);
  if (cram.awaits_sheet) mechanism_.await_sheet();
}

void Printer350::move(const Motion& motion, bool cut_sheet) {
  const int step = units_per_inch / (cut_sheet ? cut_sheet_steps : fanfold_steps);
  const int back = motion.reverse * step;
  const int forward = motion.forward * step;
  position_ -= back;
  if (back != 0 && cut_sheet && position_ < 0) broke("a cut sheet is fed back past its first line");
  // The limit is in the 351's manual, under PAPER REV; the 351 is this mechanism with a controller.
  if (back != 0 && !cut_sheet && furthest_ - position_ > units_per_inch / 2)
    broke("fanfold is fed back more than half an inch");
  position_ += forward;
  furthest_ = std::max(furthest_, position_);
  // Section 3.0 gives the paper one speed.
  mechanism_.feed(-back, Feed::slew);
  mechanism_.feed(forward, Feed::slew);
}

void Printer350::print_pins(const Cram& cram) {
  const GraphicsMode* const mode = find_graphics_mode(cram);
  if (mode == nullptr) {
    broke("the graphics mode is not 0, 1 or 2");
    return;
  }
  if (cram.underline || cram.expanded || cram.high_density)
    broke("underline, expansion or high density is set in graphics");
  log_.infer("A17");
  bool adjacent = false;
  bool in_gap = false;
  unsigned previous = 0;
  for (std::size_t column = 0; column < cram.data.size(); ++column) {
    const unsigned pins = static_cast<unsigned char>(cram.data[column]);
    adjacent |= (std::exchange(previous, pins) & pins) != 0;
    in_gap |= pins != 0 && column % cell_columns >= printed_columns;
    mechanism_.strike(static_cast<double>(column) / columns_an_inch(), pins);
  }
  if (adjacent && !mode->all_points) broke("head damage: adjacent dots outside APA mode");
  if (in_gap && mode->has_gaps) broke("head damage: dots in the gap columns of non-APA normal mode");
  pass(cram, 1 / columns_an_inch(), mode->speed, mode->all_points || cram.one_way);
}

void Printer350::print_characters(const Cram& cram) {
  const Density* const density = find_density(cram);
  if (density == nullptr) {
    broke("a density is one that is not used");
    return;
  }
  if (cram.data.empty()) return;
  if (!has_generator_) {
    broke("characters are printed with no character generator");
    return;
  }
  if (!generators_.at(cram.generator)) broke("characters are printed before a font is loaded");
  if (cram.high_density && cram.expanded) broke("high density is expanded");
  log_.infer("A17");
  log_.infer("A18");
  if (cram.high_density) log_.infer("A19");
  const double pitch =
      columns_an_inch() == blue_columns_an_inch ? lines_per_inch / density->cell : density->standard_pitch;
  const double widening = cram.expanded ? 2 : 1;
  for (std::size_t index = 0; index < cram.data.size(); ++index) {
    const auto code = static_cast<unsigned char>(cram.data[index]);
    // 5.5: a null is not printed, nor underlined.
    if (code == 0) continue;
    const std::optional<Matrix> matrix = look_up(code, cram, *density);
    const bool inked = matrix ? matrix->columns != Matrix::Columns{} : code != ' ';
    if (!inked && !cram.underline) continue;
    mechanism_.type({.x = static_cast<double>(index) * widening / pitch,
                     .width = widening / pitch,
                     .character = code,
                     .underlined = cram.underline,
                     .multipass = cram.high_density,
                     .matrix = matrix});
  }
  // 5.2.12: standard characters have no one-way printing.
  pass(cram, widening / pitch, density->speed, cram.high_density && cram.one_way);
}

std::optional<Matrix> Printer350::look_up(unsigned char code, const Cram& cram, const Density& density) {
  const std::optional<CharacterGenerator>& generator = generators_.at(cram.generator);
  if (!generator) return std::nullopt;
  const auto columns = generator->character(code, matrix_width(cram));
  if (!columns) {
    broke("a character lies past the end of its generator");
    return std::nullopt;
  }
  // A font that is sound as loaded may not be so at another width, nor in the codes under the arguments.
  if (has_adjacent_dots(*columns)) broke(adjacent_in_character);
  Matrix matrix{
      .columns = *columns,
      .column_spacing = (cram.nine_wide ? density.step_of_nine : density.step_of_seven) / lines_per_inch,
      .row_spacing = pin_spacing};
  // 5.4.1: the underline takes the ninth pin.
  if (cram.underline) {
    for (auto& pins : matrix.columns) pins &= 0xFF;
  }
  return cram.expanded ? expanded(matrix) : matrix;
}

void Printer350::pass(const Cram& cram, double cell, double speed, bool one_way) {
  if (cram.data.empty()) return;
  const double end = static_cast<double>(cram.data.size()) * cell;
  if (end - hair > (cram.cut_sheet ? cut_sheet_line : fanfold_line))
    broke(cram.cut_sheet ? "a line is longer than 12 in on a cut sheet" : "a line is longer than 13.2 in");
  // 5.5: the head skips nulls at either end, but not spaces.
  mechanism_.pass(static_cast<double>(cram.data.find_first_not_of('\0')) * cell, end, speed,
                  one_way ? Direction::left_to_right : Direction::either);
}

}  // namespace centronics::emulator::model_350
