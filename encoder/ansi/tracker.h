#pragma once

#include <set>
#include <string>
#include <vector>

#include "encoder/ansi/codes.h"
#include "encoder/format_unit_tracker.h"
#include "encoder/paper_position.h"
#include "encoder/stream_tracker.h"

namespace centronics {

class AnsiTracker final : public StreamTracker {
 public:
  AnsiTracker(const PrintSettings& settings, double form_length)
      : settings_(settings),
        paper_(Steps::from_inches(form_length), six_lpi),
        sheet_lines_(ansi::sheet_lines(form_length)) {}

  Boundary follow(char byte) override;
  [[nodiscard]] std::string closing() override;

 private:
  Boundary control(char byte);
  void continue_escape(char byte);
  void obey(const std::vector<int>& numbers, ansi::Command command);
  void carriage_return();
  void line_feed();
  /// Returns to the base of the line, as any paper motion does.
  void end_line();
  void note_feed() { holds_sheet_ = paper_.line() != 1; }
  [[nodiscard]] bool inside() const {
    return !escape_.empty() || font_bytes_ > 0 || format_unit_.inside() || enquiry_;
  }
  [[nodiscard]] std::string feeds_for(Steps distance) const;

  PrintSettings settings_;
  PaperPosition paper_;
  FormatUnitTracker format_unit_;
  std::set<int> vertical_tabs_;
  int sheet_lines_;
  /// A cut sheet has been printed on or fed, and not ejected.
  bool holds_sheet_ = false;

  /// The sequence so far, the bytes of a font still to come, and whether a DLE waits for its ENQ.
  std::string escape_;
  int font_bytes_ = 0;
  bool enquiry_ = false;

  bool in_block_ = false;
  bool graphics_ = false;
  /// An odd number of graphics feeds.
  bool lower_half_ = false;
  /// 1 in a subscript, -1 in a superscript.
  int script_ = 0;
  /// Characters or columns in the line buffer.
  int held_ = 0;
};

}  // namespace centronics
