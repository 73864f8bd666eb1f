#pragma once

#include <span>
#include <vector>

#include "encoder/page.h"
#include "encoder/settings.h"
#include "layout/characters/speller.h"

namespace centronics {

struct Style {
  bool bold = false;
  bool underlined = false;

  bool operator==(const Style&) const = default;
};

/// One character's place in a line.
struct Cell {
  /// One that the printer has, unless it is drawn.
  char32_t character = U' ';
  /// Struck over it, if not 0.
  char32_t over = 0;
  Ticks width;
  Style style;
  bool drawn = false;
  /// Blank paper for the head to cross, and not a space for it to print.
  bool gap = false;
  /// An upright rule, whose character gives way to the national set that the line's text needs.
  bool upright = false;
};

/// Where and how a line of cells is set.
struct LinePlace {
  Ticks x;
  Steps y;
  Ticks pitch = ten_cpi;
  Face face = Face::standard;
  /// The room for drawn characters.
  Steps height = six_lpi;
  /// The national sets that the first pass may use.
  SetMask sets = all_sets;
};

/// Turns lines of cells into a page's runs and dots. Bold is struck twice, and a line that needs several
/// national sets gets runs in each.
class Typesetter {
 public:
  Typesetter(const PrintSettings& settings, const Speller& speller, GlyphDrawer* drawer)
      : settings_(settings), speller_(speller), drawer_(drawer) {}

  void set(std::span<const Cell> cells, const LinePlace& place, Page& page);

 private:
  /// What one pass strikes in each cell, or 0.
  struct Layer {
    SetMask sets = all_sets;
    std::vector<char32_t> characters;
  };

  void strike(std::size_t at, char32_t character, std::size_t count);
  void add_runs(const Layer& layer, bool first, std::span<const Cell> cells, const LinePlace& place,
                Page& page) const;
  void draw(const Cell& cell, Ticks x, const LinePlace& place, Page& page);

  const PrintSettings& settings_;
  const Speller& speller_;
  GlyphDrawer* drawer_;
  std::vector<Layer> layers_;
};

}  // namespace centronics
