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

double speed(const Cell& cell) {
  if (cell.typeface->proportion != 0) return proportional_speed;
  return cell.typeface->multipass ? multipass_speed : cell.pitch.speed;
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
    return proportional_width(character(cell)) * proportional_unit * cell.typeface->proportion;
  }
  return cell.pitch.width * (elongated_ ? 2 : 1);
}

char32_t LineBuffer::character(const Cell& cell) const {
  return (cell.typeface->national ? *national_set_ : usa()).character(cell.code);
}

void LineBuffer::measure_again() {
  if (holds_graphics_) return;
  end_ = start_;
  for (const Cell& cell : cells_) end_ += width(cell);
}

void LineBuffer::print_graphics(Direction direction) {
  if (columns_.empty()) return;
  log_.infer("A1");
  for (const Column& column : columns_) mechanism_.strike(inches(column.x), column.pins);
  mechanism_.pass(inches(columns_.front().x), inches(columns_.back().x + graphics_column_width),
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
      slowest = std::min(slowest, speed(cell));
      multipass |= cell.typeface->multipass;
      if (cell.typeface->one_way) direction = Direction::left_to_right;
    }
    x = next;
  }
  const auto pass = [&](const Span& span) {
    if (span.left) mechanism_.pass(inches(*span.left), inches(span.right), slowest, direction);
  };
  pass(ink);
  // One multipass character sends the head over the whole line again (351 manual, table A-2, MULLIN).
  if (multipass) pass(ink);
  if (some_plain && dialect_.partial_underline_takes_two_passes) pass(underline);
}

bool LineBuffer::mark(const Cell& cell, int x) {
  const Typeface& typeface = *cell.typeface;
  const Glyph glyph{.x = inches(x),
                    .width = inches(width(cell)),
                    .character = typeface.from_ram ? U' ' : character(cell),
                    .underlined = cell.underlined,
                    .multipass = typeface.multipass};
  if (typeface.proportion != 0) log_.infer("A5");
  if (typeface.national && national_set_->doubtful.find(cell.code) != std::string_view::npos)
    log_.infer("A11");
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
