#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "layout/text/events.h"

namespace centronics {

/// What several passes over one line leave in each column. As in nroff, a character over itself is bold, and
/// one with an underscore is underlined.
class StruckLine {
 public:
  /// `codes` holds characters, tabs, backspaces and CRs, and `styles` has one for each.
  StruckLine(std::u32string_view codes, std::span<const Style> styles, int tab_width);

  /// The most different characters in any column, from 1 to 3; 3 stands for more too.
  [[nodiscard]] int depth() const { return depth_; }
  /// Whether a letter or a digit lies over another, so that neither can be read.
  [[nodiscard]] bool garbled() const { return garbled_; }
  /// The styles that the passes made.
  [[nodiscard]] Style emphasis() const { return emphasis_; }

  /// Sends it as one pass, so that it wraps as one line. The depth must be 1 or 2.
  void send(TextEvents& events) const;

 private:
  /// Each character comes with its combining marks.
  struct Column {
    std::u32string character;
    std::u32string over;
    Style style;
    /// An underscore that is part of an underlined name.
    bool written_twice = false;
    bool starts_tab = false;
    /// The right half of a wide character.
    bool covered = false;
  };

  void strike(Column& column, std::u32string_view character, Style style);
  void underline_between_words();
  [[nodiscard]] std::size_t next_stop(std::size_t column) const;

  std::vector<Column> columns_;
  std::size_t tab_width_;
  int depth_ = 1;
  bool garbled_ = false;
  Style emphasis_;
};

}  // namespace centronics
