#pragma once

#include <cstddef>
#include <vector>

#include "encoder/ansi/writer.h"
#include "encoder/encoder.h"
#include "encoder/form_ruler.h"

namespace centronics {

/// Takes a 351, 352 or 353 down each page line by line. The paper's position is kept here, since the printer
/// counts only lines, whatever their spacing.
class AnsiEncoder final : public Encoder {
 public:
  AnsiEncoder(const PrintSettings& settings, ByteSink& sink)
      : settings_(settings), sink_(sink), out_(settings, sink) {}

  void print(const Page& page) override;
  void finish() override;

 private:
  void begin_form(const Page& page);
  void declare_form(Steps spacing);
  void declare_sheet(int lines);
  void set_margins(const TextGrid& grid);
  void clear_margins();
  void feed_to(std::size_t line, const Page& page);
  void print_text(const std::vector<Pass>& passes, const std::optional<TextGrid>& grid);
  /// Prints what lies on the current line and moves to the next.
  void print_line(const Page& page);
  void feed_blank_line();
  /// `next_length` is that of the form to come, in inches.
  void finish_form(double next_length);
  void count_feed();

  /// On cut sheets: starts the printer's count again if it might reach the last line within the next.
  void keep_sheet_in();
  void eject_sheet(int next_lines);

  PrintSettings settings_;
  ByteSink& sink_;
  AnsiWriter out_;
  FormRuler ruler_;
  bool started_ = false;

  /// The current form: its feeds, how many are done, and where that leaves the paper.
  std::vector<Steps> feeds_;
  std::size_t line_ = 0;
  Steps y_;
  Steps length_;
  double page_length_ = 0;

  /// The form as the printer knows it: its length in lines (0 until it is told), and the lines fed since its
  /// top.
  int printer_form_lines_ = 0;
  Steps printer_form_spacing_;
  int printer_line_ = 0;
  /// The manuals leave open whether a feed in graphics counts as a line or as half of one. After one, the
  /// printer may have counted so many more lines than `printer_line_`.
  int doubtful_lines_ = 0;
  bool has_margins_ = false;
};

}  // namespace centronics
