// The part of AnsiEncoder that keeps a cut sheet in until its page is done, and its length true for the next.

#include "encoder/ansi/encoder.h"
#include "encoder/codes.h"

namespace centronics {

/// The current line becomes the first, wherever on the sheet it is.
void AnsiEncoder::declare_sheet(int lines) {
  out_.set_form_length(lines);
  printer_form_lines_ = lines;
  printer_line_ = doubtful_lines_ = 0;
}

void AnsiEncoder::keep_sheet_in() {
  // A sheet ejects, and the printer deselects, when the count passes its last line (353
  // specification, 3.1.7).
  constexpr int most_counted_for_a_line = 2;
  if (!settings_.cut_sheets ||
      printer_line_ + doubtful_lines_ + most_counted_for_a_line < printer_form_lines_)
    return;
  out_.leave_graphics();
  declare_sheet(printer_form_lines_);
}

/// Nothing can be sent after the FF, so the next sheet's length goes before it.
void AnsiEncoder::eject_sheet(int next_lines) {
  out_.restore();
  const auto reaches_end = [&](int lines) { return six_lpi * lines >= length_ - y_; };
  if (next_lines != printer_form_lines_ ||
      !reaches_end(printer_form_lines_ - printer_line_ - doubtful_lines_)) {
    for (; !reaches_end(next_lines); y_ += six_lpi, ++printer_line_) {
      keep_sheet_in();
      out_.put(code::line_feed);
    }
    declare_sheet(next_lines);
  }
  out_.put(code::form_feed);
}

}  // namespace centronics
