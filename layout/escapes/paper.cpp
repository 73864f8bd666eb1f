#include "layout/escapes/paper.h"

#include <fmt/format.h>

#include <stdexcept>
#include <utility>

namespace centronics::escapes {
namespace {

/// A job that passes one of these has run away: twenty forms of 12 in, and several boxes of paper.
constexpr int most_blank_inches = 240;
constexpr int most_forms = 10000;
/// Passes that are closer than this make one line bold or underline it.
constexpr Feed same_line{Feed::per_inch / 24};
constexpr Feed shortest_form{Feed::per_inch / 6};
/// On a roll this stands for a form feed.
constexpr Feed gap_on_a_roll{Feed::per_inch / 2};

}  // namespace

Paper::Paper(const PrintSettings& settings, const Stock& stock, int rows_an_inch, LineSetter& setter,
             std::set<std::string>& warnings, const TakeForm& take)
    : settings_(settings),
      stock_(stock),
      setter_(setter),
      warnings_(warnings),
      take_(take),
      loaded_length_(Feed::from_inches(stock.paper.length)),
      length_(loaded_length_),
      canvas_(rows_an_inch) {}

Line& Paper::line() {
  const auto near = lines_.upper_bound(y_ - same_line);
  return near != lines_.end() && near->first < y_ + same_line ? near->second : lines_[y_];
}

void Paper::add(BitImage image) {
  image.y = y_;
  if (!canvas_.add(image)) warnings_.emplace("Graphics beyond the end of the line were left out.");
}

bool Paper::has_ink() {
  std::erase_if(lines_, [](const auto& entry) { return entry.second.cells.empty(); });
  return !lines_.empty() || canvas_.has_ink();
}

void Paper::feed(Feed distance) {
  y_ = std::max(Feed{}, y_ + distance);
  while (y_ >= length_ - skip_) {
    end_form(length_, length_);
    y_ = skip_ > Feed{} ? Feed{} : y_ - length_;
    needs_no_form_feed_ = true;
  }
}

void Paper::form_feed() {
  if (has_ink() || !needs_no_form_feed_) end_form(length_, settings_.roll ? y_ + gap_on_a_roll : length_);
  y_ = {};
  needs_no_form_feed_ = forms_ == 0;
}

void Paper::set_length(Feed length) {
  const bool must_keep_folds = stock_.is_known && !settings_.roll;
  if (length < shortest_form || length.inches() > settings_.paper_path().max_length ||
      (length != loaded_length_ && settings_.cut_sheets) ||
      (must_keep_folds && loaded_length_ % length != Feed{})) {
    warnings_.insert(
        fmt::format("The job's own length of form is ignored, since it does not suit the forms of {:.4g} "
                    "in. If others are loaded, set LoadedForm to them, or to Auto.",
                    loaded_length_.inches()));
    return;
  }
  if (must_keep_folds || settings_.cut_sheets) {
    // The top of the form stays where the fold is.
    if (length == length_) return;
    if (y_ >= length || past_fold_ % length != Feed{}) {
      warnings_.emplace("A change in the length of form is ignored, since the paper would leave its folds.");
      return;
    }
  } else if (y_ >= shortest_form) {
    const Feed fed = std::exchange(y_, {});
    end_form(fed, fed);
  }
  length_ = length;
  skip_ = {};
}

void Paper::count_form(Feed length) {
  past_fold_ = (past_fold_ + length) % loaded_length_;
  if (++forms_ > most_forms)
    throw std::runtime_error(fmt::format("The job has more than {} forms. Print it in parts.", most_forms));
}

void Paper::end_form(Feed length, Feed used) {
  count_form(length);
  PinCanvas next = canvas_.cut_at(length);
  const auto inches = [&](Feed form) { return form == loaded_length_ ? stock_.paper.length : form.inches(); };
  if (has_ink()) {
    for (const Feed blank : std::exchange(blanks_, {})) {
      const Steps fed = Steps::from_inches((settings_.roll ? gap_on_a_roll : blank).inches());
      take_({.length = inches(blank), .used = fed}, PinCanvas(1));
    }
    blank_paper_ = {};
    for (Page& page : set_form(lines_, inches(length), canvas_.has_ink(), settings_, setter_, warnings_)) {
      page.used = std::max(page.used, Steps::from_inches(used.inches()));
      take_(std::move(page), std::exchange(canvas_, PinCanvas(1)));
    }
  } else {
    blanks_.push_back(length);
    blank_paper_ += length;
  }
  if (blank_paper_.inches() > most_blank_inches) {
    throw std::runtime_error(fmt::format(
        "The job feeds more than {} ft of blank paper at a stretch. Check the program that made it.",
        most_blank_inches / 12));
  }
  lines_.clear();
  canvas_ = std::move(next);
}

void Paper::finish() {
  while (has_ink()) end_form(length_, std::exchange(y_, {}));
  for (const Feed blank : std::exchange(blanks_, {}))
    past_fold_ = (past_fold_ + loaded_length_ - blank % loaded_length_) % loaded_length_;
  const Feed to_fold = loaded_length_ - past_fold_;
  if (stock_.is_known && !settings_.roll && settings_.eject && past_fold_ > Feed{} &&
      to_fold >= shortest_form)
    take_({.length = to_fold.inches()}, PinCanvas(1));
}

}  // namespace centronics::escapes
