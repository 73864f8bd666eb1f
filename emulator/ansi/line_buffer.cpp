#include "emulator/ansi/line_buffer.h"

#include <algorithm>
#include <limits>
#include <optional>

namespace centronics::emulator::ansi {
namespace {

// Inches a second.
constexpr double graphics_speed = 7.5;
constexpr double proportional_speed = 8.5;
constexpr double multipass_speed = 9.35;

/// A print column is twice 1/330 in (A5).
constexpr int proportional_unit = units_per_inch / 165;
/// Seven columns of dots and three of space.
constexpr int columns_per_cell = 10;

double inches(int units) { return static_cast<double>(units) / units_per_inch; }

double speed(const Cell& cell, RuleLog& log) {
  if (cell.typeface->proportion != 0) return proportional_speed;
  if (cell.typeface->multipass) return multipass_speed;
  // The 351's table A-2 has a slow speed for a line, and does not say which lines take it.
  constexpr int narrowest = 40;
  const bool is_narrowest = cell.pitch.width == narrowest * (cell.pitch.expanded ? 2 : 1);
  return is_narrowest && log.meets_other("A25") ? proportional_speed : cell.pitch.speed;
}

unsigned upside_down(unsigned pins) {
  constexpr int graphics_pins = 6;
  unsigned turned = 0;
  for (int pin = 0; pin < graphics_pins; ++pin) turned = turned << 1 | (pins >> pin & 1);
  return turned;
}

/// The stretch of a line that the head must cover.
struct Span {
  std::optional<int> left;
  int right = 0;

  void extend(int from, int to) {
    left = left.value_or(from);
    right = to;
  }
};

}  // namespace

void LineBuffer::add(const Cell& cell) {
  cells_.push_back(cell);
  end_ += width(cell);
}

void LineBuffer::add_column(unsigned pins) {
  holds_graphics_ = true;
  if (pins != 0) columns_.push_back({end_, pins});
  end_ += graphics_column_width;
}

void LineBuffer::select(const NationalSet& set) {
  national_set_ = &set;
  measure_again();
}

void LineBuffer::elongate() {
  elongated_ = true;
  measure_again();
}

void LineBuffer::print(Direction graphics_direction) {
  if (holds_graphics_) {
    print_graphics(graphics_direction);
  } else {
    print_text();
  }
  if (!empty()) elongated_ = false;
  cells_.clear();
  columns_.clear();
  holds_graphics_ = false;
  start_ = end_;
}

int LineBuffer::width(const Cell& cell) const {
  if (cell.typeface != nullptr && cell.typeface->proportion != 0) {
    return proportional_width(character(cell)) * proportional_unit * cell.typeface->proportion /
           (log_.is_other("A5") ? 2 : 1);
  }
  return cell.pitch.width * (elongated_ ? 2 : 1);
}

char32_t LineBuffer::character(const Cell& cell) const {
  const bool misread =
      national_set_->doubtful.find(cell.code) != std::string_view::npos && log_.is_other("A11");
  return (cell.typeface->national && !misread ? *national_set_ : usa()).character(cell.code);
}

void LineBuffer::measure_again() {
  if (holds_graphics_) return;
  end_ = start_;
  for (const Cell& cell : cells_) end_ += width(cell);
}

double LineBuffer::start_of_pass(int first_ink) const { return log_.is_other("A2") ? 0 : inches(first_ink); }

void LineBuffer::print_graphics(Direction direction) {
  if (columns_.empty()) return;
  const bool turned = log_.meets_other("A1");
  for (const Column& column : columns_)
    mechanism_.strike(inches(column.x), turned ? upside_down(column.pins) : column.pins);
  mechanism_.pass(start_of_pass(columns_.front().x), inches(columns_.back().x + graphics_column_width),
                  graphics_speed, direction);
}

void LineBuffer::print_text() {
  Span ink;
  Span underline;
  double slowest = std::numeric_limits<double>::max();
  bool multipass = false;
  bool some_plain = false;
  Direction direction = Direction::either;
  int x = start_;
  for (const Cell& cell : cells_) {
    const int next = x + width(cell);
    some_plain |= !cell.underlined;
    if (cell.typeface != nullptr && mark(cell, x)) {
      ink.extend(x, next);
      if (cell.underlined) underline.extend(x, next);
      slowest = std::min(slowest, speed(cell, log_));
      multipass |= cell.typeface->multipass;
      if (cell.typeface->one_way) direction = Direction::left_to_right;
    }
    x = next;
  }
  const auto pass = [&](const Span& span) {
    if (span.left) mechanism_.pass(start_of_pass(*span.left), inches(span.right), slowest, direction);
  };
  pass(ink);
  // One multipass character sends the head over the whole line again (351 manual, table A-2, MULLIN).
  if (multipass) pass(ink);
  if (some_plain && dialect_.partial_underline_takes_two_passes) pass(underline);
}

bool LineBuffer::mark(const Cell& cell, int x) {
  const Typeface& typeface = *cell.typeface;
  Glyph glyph{.x = inches(x),
              .width = inches(width(cell)),
              .character = typeface.from_ram ? U' ' : character(cell),
              .underlined = cell.underlined,
              .multipass = typeface.multipass};
  if (typeface.proportion != 0) log_.infer("A5");
  if (typeface.national && national_set_->doubtful.find(cell.code) != std::string_view::npos)
    log_.infer("A11");
  if (glyph.character == U'|' && log_.meets_other("A20")) glyph.character = U'¦';
  if (glyph.character == U' ' && glyph.underlined && log_.meets_other("A20")) glyph.underlined = false;
  bool inked = glyph.character != U' ' || glyph.underlined;
  if (inked) mechanism_.type(glyph);
  if (!typeface.from_ram) return inked;

  log_.infer("A9");
  int column = 0;
  for (const unsigned pins : ram_.pattern(cell.code)) {
    mechanism_.strike(glyph.x + glyph.width * column++ / columns_per_cell, pins);
    inked |= pins != 0;
  }
  return inked;
}

}  // namespace centronics::emulator::ansi
