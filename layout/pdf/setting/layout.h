#pragma once

#include <optional>
#include <vector>

#include "encoder/settings.h"
#include "layout/pdf/structure/blocks.h"
#include "layout/pdf/structure/pictures.h"

/// What the steps that set a page in type hand to one another.
namespace centronics::pdf {

/// In points. The printer's capitals are seven pins high, and the ninth pin underlines.
constexpr double cap_height = 7;
constexpr double underline_depth = 8;
constexpr double type_height = 9;

inline double points(Ticks x) { return x.inches() * 72; }
inline double points(Steps y) { return y.inches() * 72; }
inline Ticks ticks(double length) { return Ticks::from_inches(length / 72); }
inline Steps steps(double length) { return Steps::from_inches(length / 72); }

/// What the printer and the form allow.
struct Limits {
  /// Widest first.
  std::vector<Ticks> pitches;
  /// Words can start anywhere, and not only at whole characters.
  bool free_spacing = false;
  /// Nothing can be struck over a line, or share it as dots.
  bool one_pass = false;
  Quality quality = Quality::normal;
  /// Text is set in this face where it fits at 10 cpi, which is then tried first.
  Face face = Face::standard;
  /// Rows start at multiples of this, and are at least `apart` from one another.
  Steps unit;
  Steps apart;
  /// Below the very top of the form, no feed reaches a row above this.
  Steps first;
  Ticks width;
  Steps length;
  /// Over 1 if the page was shrunk to close it up. Its lines then get their spacing back, and have no places
  /// to keep.
  double stretch = 1;

  [[nodiscard]] bool has_one_pitch() const { return one_pass && !free_spacing; }
};

/// A page's structure, at its places in the document.
struct Content {
  std::vector<Block> blocks;
  std::vector<Rule> rules;
  std::vector<Picture> pictures;
};

struct BlockStyle {
  Ticks pitch;
  /// It keeps to whole characters from the head's first column, so that a rule can run on under it.
  bool on_grid = false;
  /// Its word spaces are as narrow as they may be.
  bool squeezed = false;
  /// The share by which a line may outgrow its column rather than be broken anew.
  double overrun = 0;
  /// The width at which its lines are broken anew.
  std::optional<Ticks> measure;
};

struct PlacedWord {
  const Word* word = nullptr;
  /// Of the phrase that it comes from.
  double baseline = 0;
  /// From the start of its line.
  Ticks offset;
  Ticks width;
};

/// One line of a block, as it will be typed.
struct Line {
  std::size_t block = 0;
  std::vector<PlacedWord> words;
  /// Down to the baseline. Lines that were broken anew are spread over the place of the old ones.
  Rect source;
  /// It follows the line before it in its block.
  bool continues = false;
  /// From the block's anchor to its start.
  Ticks offset;
  Ticks width;
  std::size_t row = 0;
  Ticks x;
};

/// What the head prints at one height.
struct Row {
  /// In the document. For a row of rules alone, that of text whose underline they would be.
  double baseline = 0;
  /// Left to right.
  std::vector<std::size_t> lines;
  /// The level rules that are its underline.
  std::vector<std::size_t> levels;
  Steps y;
};

struct PlacedRule {
  /// An upright rule starts below one row and ends with another. A level one has the same for both.
  std::size_t top_row = 0;
  std::size_t bottom_row = 0;
  /// It hangs from nothing, and so starts only with the next row's characters.
  bool starts_low = false;

  Ticks pitch;
  /// The characters that it takes.
  Ticks left;
  Ticks right;
};

/// In points: how far a picture moves.
struct Shift {
  double right = 0;
  double down = 0;
};

/// Styles, rules and shifts are in the order of the content's blocks, rules and pictures.
struct Layout {
  std::vector<BlockStyle> styles;
  std::vector<Line> lines;
  std::vector<Row> rows;
  std::vector<PlacedRule> rules;
  std::vector<Shift> shifts;

  /// Where a line's capitals print.
  [[nodiscard]] Rect box_of(const Line& line) const {
    const double top = points(rows[line.row].y);
    return {points(line.x), top, points(line.x + line.width), top + cap_height};
  }
};

/// What cannot be set, and must stay as it is drawn.
struct Misfits {
  std::vector<std::size_t> blocks;
  std::vector<std::size_t> frames;

  [[nodiscard]] bool empty() const { return blocks.empty() && frames.empty(); }
};

}  // namespace centronics::pdf
