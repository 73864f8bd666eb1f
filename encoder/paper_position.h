#pragma once

#include <algorithm>
#include <set>

#include "encoder/units.h"

namespace centronics {

/// Where the paper stands, both in truth and by the printer's count of lines.
class PaperPosition {
 public:
  PaperPosition(Steps form, Steps line_spacing) : spacing(line_spacing) {
    set_form(std::max(1, form.rounded(spacing)));
    form_ = std::max(form, spacing);
  }

  /// Makes the current line the first.
  void set_form(int lines) {
    lines_ = lines;
    form_ = spacing * lines;
    line_ = 1;
    y_ = {};
    clear_margins();
  }

  void clear_margins() { set_margins(1, lines_); }
  /// 0 leaves a margin as it is.
  void set_margins(int top, int bottom) {
    top = top > 0 ? top : top_;
    bottom = bottom > 0 ? bottom : bottom_;
    if (top > bottom || bottom > lines_) return;
    top_ = top;
    bottom_ = bottom;
  }

  /// Something is about to be printed on the current line.
  void mark() {
    if (line_ > bottom_) form_feed();
    if (line_ < top_) advance(top_ - line_);
    marked_ = true;
  }

  void line_feed() { line_ >= bottom_ ? form_feed() : advance(1); }
  void form_feed() { advance(lines_ - line_ + 1); }
  void tab(const std::set<int>& stops) {
    const auto stop = stops.upper_bound(line_);
    stop == stops.end() || *stop > lines_ ? form_feed() : advance(*stop - line_);
  }
  void advance(int lines) {
    y_ = (y_ + spacing * lines) % form_;
    line_ = (line_ - 1 + lines) % lines_ + 1;
    marked_ = marked_ && lines == 0;
  }

  [[nodiscard]] int line() const { return line_; }
  [[nodiscard]] Steps form() const { return form_; }
  [[nodiscard]] bool line_is_marked() const { return marked_; }
  /// The way to the top of a clean form.
  [[nodiscard]] Steps to_next_form() const { return y_ == Steps{} && !marked_ ? Steps{} : form_ - y_; }

  Steps spacing;

 private:
  Steps form_;
  Steps y_;
  int lines_ = 1;
  int line_ = 1;
  int top_ = 1;
  int bottom_ = 1;
  bool marked_ = false;
};

}  // namespace centronics
