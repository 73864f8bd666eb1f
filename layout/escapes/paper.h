#pragma once

#include <functional>
#include <set>
#include <string>

#include "layout/escapes/form_setter.h"

namespace centronics::escapes {

/// A page with its text, and the bit images that belong on it.
using TakeForm = std::function<void(Page, const PinCanvas&)>;

/// What a job is printed on.
struct Stock {
  TextPaper paper;
  /// The owner has said that these forms are loaded, so a job may divide them but not leave their folds.
  bool is_known = false;
};

/// The paper as it moves through the other printer, one form at a time. Blank forms are held back until ink
/// follows them. Whatever moves it throws std::runtime_error at a limit.
class Paper {
 public:
  /// The arguments must outlive it.
  Paper(const PrintSettings& settings, const Stock& stock, int rows_an_inch, LineSetter& setter,
        std::set<std::string>& warnings, const TakeForm& take);

  [[nodiscard]] Feed y() const { return y_; }
  /// The line under the head.
  Line& line();
  void add(BitImage image);

  /// Backwards it stops at the top of the form.
  void feed(Feed distance);
  void form_feed();
  /// The head is then at the top of a form.
  void set_length(Feed length);
  void set_top() { set_length(length_); }
  void skip_over_fold(Feed distance) { skip_ = distance < length_ ? distance : Feed{}; }
  void finish();

 private:
  [[nodiscard]] bool has_ink();
  /// `used` is how far a roll, or a job that does not eject, must feed.
  void end_form(Feed length, Feed used);
  void count_form(Feed length);

  const PrintSettings& settings_;
  const Stock& stock_;
  LineSetter& setter_;
  std::set<std::string>& warnings_;
  const TakeForm& take_;
  Feed loaded_length_;
  Feed length_;
  Feed skip_;
  Feed y_;
  Lines lines_;
  PinCanvas canvas_;
  /// The lengths of the blank forms since the last ink.
  std::vector<Feed> blanks_;
  Feed blank_paper_;
  Feed past_fold_;
  int forms_ = 0;
  /// The last form ended by itself, or there was none, so that a form feed now would only waste one.
  bool needs_no_form_feed_ = true;
};

}  // namespace centronics::escapes
