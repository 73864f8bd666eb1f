#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "encoder/bitmap.h"
#include "encoder/units.h"

namespace centronics {

/// A national character set, as the letter that selects it (351 manual, 10.3).
enum class Country : char {
  /// The codes mean the same in every set.
  any = 0,
  usa = 'B',
  britain = 'A',
  germany = 'K',
  france = 'R',
  sweden = '2',
  denmark = '3',
  italy = '1',
  spain = '4',
};

enum class Face : std::uint8_t { standard, multipass, proportional, proportional_multipass, downloaded };

constexpr bool is_proportional(Face face) {
  return face == Face::proportional || face == Face::proportional_multipass;
}

/// At such a pitch the printers double every column of their type.
constexpr bool is_expanded(Ticks pitch) { return pitch > ten_cpi; }

/// Characters in the printer's own type. Runs may overlap: the encoder then makes more passes.
struct TextRun {
  /// Of the top pin.
  Steps y;
  Ticks x;
  Ticks width;
  /// The width of one character, unless the face is proportional.
  Ticks pitch;
  Face face = Face::standard;
  Country country = Country::any;
  bool underlined = false;
  /// Printable codes only.
  std::string codes;
};

/// The regular layout of a page of plain text, which lets the printer's own tabs and margins do the moving.
struct TextGrid {
  Steps spacing = six_lpi;
  /// Counted from 1.
  int top_line = 1;
  int bottom_line = 1;
  /// Tab stops lie every `tab_width` columns from `left_column`, counted from 0.
  int left_column = 0;
  int tab_width = 8;
};

/// What goes on one form. Places count from the head's first column and the form's first printable line.
struct Page {
  /// In inches: how far the paper moves for this page.
  double length = 11;
  Bitmap dots;
  /// In order of y.
  std::vector<TextRun> runs;
  std::optional<TextGrid> grid;
  /// A job that does not eject still feeds this far, for blank lines at its end.
  Steps used;
  /// It is the next part of the last page's form, and so needs no new cut sheet.
  bool continues_form = false;
  /// Its dots must line up from pass to pass, as a barcode's, whatever the job says of the head's direction.
  bool one_way = false;
};

}  // namespace centronics
