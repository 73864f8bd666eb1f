#pragma once

#include <optional>
#include <string>
#include <vector>

#include "encoder/page.h"
#include "encoder/settings.h"
#include "layout/text/number_up.h"

namespace centronics {

/// How the user wants plain text set.
struct TextOptions {
  /// Unset: the widest pitch, from 10 cpi down, at which the longest line fits.
  std::optional<double> cpi = 10;
  double lpi = 6;
  Face face = Face::standard;
  /// Inches from the paper's edges.
  double left = 0;
  double right = 0;
  double top = 0;
  double bottom = 0;
  int columns = 1;
  NumberUp number_up;
  /// The job wants more on a line than the pitch may hold, as with landscape: take a narrower one if need be.
  bool may_condense = false;
  int tab_width = 8;
  bool wrap = true;
  bool doubtful_characters = false;
  /// Empty: detect it.
  std::string encoding;
  /// A heading on each page, and keywords in bold if the title names a C or C++ file.
  bool prettyprint = false;
  std::u32string title;
  std::u32string date;
};

/// The paper, in inches.
struct TextPaper {
  double width = 8.5;
  double length = 11;
  /// How far in from the left edge the head's first column lies, past a sprocket strip.
  double first_column = 0;
  /// By how much the user moves everything to the right.
  double shift = 0;
};

/// The page as the printer can make it.
struct TextFormat {
  Ticks pitch;
  LineSpacing spacing;
  /// In characters: the left margin, each column of text, and the gap between two.
  int left = 0;
  int column_width = 0;
  int gutter = 0;
  /// The pages that share a form. Each has the job's columns.
  PageGrid pages;
  /// In lines: the top margin, and the room for each page, heading included.
  int top = 0;
  int lines = 0;
  int heading_lines = 0;

  /// Blank lines between two pages, one above the other.
  static constexpr int lines_between_pages = 1;
  /// From the first page's first line to the last one's last.
  [[nodiscard]] int all_lines() const {
    return (lines + lines_between_pages) * pages.down - lines_between_pages;
  }
};

/// The pitches that the printer, as it is built, has for a face. Widest first.
std::vector<Ticks> pitches_for(const PrintSettings& settings, Face face);

/// Takes the nearest pitch and spacing that the printer has, with a warning. `longest_line` matters only to
/// a pitch that is automatic or may be condensed. Throws std::runtime_error if the margins leave no room.
TextFormat choose_format(const PrintSettings& settings, const TextPaper& paper, const TextOptions& options,
                         int longest_line, std::vector<std::string>& warnings);

}  // namespace centronics
