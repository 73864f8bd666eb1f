#include "encoder/ansi_encoder.h"

#include <algorithm>
#include <numeric>

#include "encoder/band.h"
#include "encoder/codes.h"
#include "encoder/feed_plan.h"

namespace centronics {
namespace {

constexpr int pins = 6;

}  // namespace

void AnsiEncoder::print(const Page& page) {
  if (sink_.cancelled()) return;
  finish_form();
  begin_form(page);
  Steps y = y_;
  for (std::size_t line = 0; line < feeds_.size() && !sink_.cancelled(); y += feeds_[line++]) {
    if (!page.dots.has_ink(dot_row(y), dot_row(y + feeds_[line]))) continue;
    while (line_ < line) feed_blank_line();
    print_line(page);
    out_.end_of_line();
  }
  if (settings_.eject) finish_form();
  out_.flush();
}

void AnsiEncoder::finish() {
  if (!started_) return;
  out_.restore();
  if (settings_.eject && !settings_.cut_sheets) declare_form(six_lpi);
  out_.flush();
}

void AnsiEncoder::begin_form(const Page& page) {
  if (!started_) out_.reset();
  started_ = true;
  const Steps inked = feed_unit * ((page.dots.ink_bottom() + dot_row(feed_unit) - 1) / dot_row(feed_unit));
  const Steps wanted = ruler_.next(page.length, feed_unit, std::max(eight_lpi, inked));
  feeds_ = plan_feeds(page, wanted, settings_);
  length_ = std::accumulate(feeds_.begin(), feeds_.end(), Steps{});
  ruler_.overshoot(length_ - wanted);
  line_ = 0;
  y_ = {};
  if (settings_.cut_sheets) {
    // A sheet ejects, and the printer deselects, at the last line that it counts. One line to spare keeps
    // that for our FF, after which nothing can be sent.
    out_.set_form_length(static_cast<int>(feeds_.size()) + 1);
  } else if (settings_.eject) {
    declare_form(length_ % six_lpi != Steps{} && length_ % eight_lpi == Steps{} ? eight_lpi : six_lpi);
  }
}

/// Tells the printer, at the top of a form, how long the form is, unless it knows.
void AnsiEncoder::declare_form(Steps spacing) {
  const int lines = std::max(1, (length_ + Steps{spacing.count / 2}) / spacing);
  if (lines == printer_form_lines_ && spacing == printer_form_spacing_ && printer_line_ == 0) return;
  out_.set_line_spacing(spacing);
  out_.set_form_length(lines);
  printer_form_lines_ = lines;
  printer_form_spacing_ = spacing;
  printer_line_ = 0;
}

void AnsiEncoder::print_line(const Page& page) {
  const Steps feed = feeds_[line_];
  const int columns = settings_.paper_path().columns;
  const int middle = dot_row(y_ + half_line);
  const auto upper = cut_band(page.dots, dot_row(y_), pins, columns);
  const auto lower = cut_band(page.dots, middle, dot_row(y_ + feed) - middle, columns);
  if (feed == six_lpi) {
    // Two graphics feeds make the line, so graphics are never left half-way down one.
    out_.enter_graphics();
    for (const auto* band : {&upper, &lower}) {
      if (!band->empty()) out_.print_band(*band);
      if (band->empty() || !settings_.auto_line_feed) out_.put(code::line_feed);
    }
    count_feed();
    return;
  }
  if (!upper.empty()) out_.print_band(upper);
  if (!lower.empty()) {
    out_.leave_graphics();
    out_.half_line_down();
    out_.print_band(lower);
    out_.half_line_up();
  }
  feed_blank_line();
}

void AnsiEncoder::feed_blank_line() {
  if (out_.in_graphics() && feeds_[line_] == six_lpi) {
    out_.put(code::line_feed);
  } else {
    out_.leave_graphics();
    out_.set_line_spacing(feeds_[line_]);
  }
  out_.put(code::line_feed);
  count_feed();
}

void AnsiEncoder::count_feed() {
  y_ += feeds_[line_++];
  if (printer_form_lines_ > 0) printer_line_ = (printer_line_ + 1) % printer_form_lines_;
}

/// Moves to the top of the next form.
void AnsiEncoder::finish_form() {
  if (feeds_.empty()) return;
  out_.leave_graphics();
  if (settings_.cut_sheets) {
    out_.restore();
    out_.put(code::form_feed);
  } else if (line_ < feeds_.size()) {
    // FF always advances (351 manual, 10.2), and by the printer's count of lines. It is the faster way only
    // where that count agrees with ours.
    const Steps spacing = feeds_[line_];
    if (spacing * (printer_form_lines_ - printer_line_) == length_ - y_) {
      out_.set_line_spacing(spacing);
      out_.put(code::form_feed);
      printer_line_ = 0;
    } else {
      while (line_ < feeds_.size()) feed_blank_line();
    }
  }
  feeds_.clear();
}

}  // namespace centronics
