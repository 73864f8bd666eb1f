#include "encoder/ansi/encoder.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "encoder/ansi/feed_plan.h"
#include "encoder/band.h"
#include "encoder/codes.h"
#include "encoder/vertical_format.h"

namespace centronics {
namespace {

/// Fewer blank lines than this are fed one by one, since a tab must first be cleared and set.
constexpr int fewest_lines_to_tab = 4;

/// The numbers of the lines that have something on them.
std::vector<std::size_t> inked_lines(const Page& page, const std::vector<Steps>& feeds) {
  std::vector<std::size_t> lines;
  Steps y;
  for (std::size_t line = 0; line < feeds.size(); y += feeds[line++]) {
    const Steps next = y + feeds[line];
    if (!runs_between(page, y, next).empty() || page.dots.has_ink(dot_row(y), dot_row(next)))
      lines.push_back(line);
  }
  return lines;
}

}  // namespace

void AnsiEncoder::print(const Page& page) {
  if (sink_.cancelled()) return;
  finish_form(page.length);
  begin_form(page);
  out_.print_dots_both_ways(settings_.both_ways && !page.one_way);
  const std::vector<std::size_t> lines = inked_lines(page, feeds_);
  for (const std::size_t line : lines) {
    if (sink_.cancelled()) break;
    feed_to(line, page);
    // Margins are set once the paper is between them, and lifted before a feed could reach one, since the
    // models differ in when they jump to the top margin.
    if (page.grid && line == lines.front()) set_margins(*page.grid);
    if (line == lines.back()) clear_margins();
    print_line(page);
    out_.end_of_line();
  }
  clear_margins();
  // A sheet stays until the length of the next is known.
  if (settings_.eject && !settings_.cut_sheets) finish_form(page.length);
  if (!settings_.eject) {
    while (line_ < feeds_.size() && y_ < page.used && !sink_.cancelled()) feed_blank_line();
  }
  out_.flush();
}

void AnsiEncoder::finish() {
  if (!started_) return;
  if (settings_.eject) finish_form(page_length_);
  out_.restore();
  if (settings_.eject && !settings_.cut_sheets) declare_form(six_lpi);
  out_.flush();
}

void AnsiEncoder::begin_form(const Page& page) {
  if (!started_) out_.reset();
  started_ = true;
  const Steps dots = feed_unit * ((page.dots.ink_bottom() + dot_row(feed_unit) - 1) / dot_row(feed_unit));
  const Steps text = page.runs.empty() ? Steps{} : page.runs.back().y + feed_unit;
  const Steps wanted = ruler_.next(page.length, feed_unit, std::max({eight_lpi, dots, text}));
  feeds_ = plan_feeds(page, wanted, settings_);
  length_ = std::accumulate(feeds_.begin(), feeds_.end(), Steps{});
  ruler_.overshoot(length_ - wanted);
  line_ = 0;
  y_ = {};
  page_length_ = page.length;
  if (settings_.cut_sheets) {
    declare_sheet(ansi::sheet_lines(page.length));
  } else if (settings_.eject) {
    const std::array spacings{page.grid ? page.grid->spacing : six_lpi, six_lpi, eight_lpi};
    const auto* whole =
        std::ranges::find_if(spacings, [&](Steps spacing) { return length_ % spacing == Steps{}; });
    declare_form(whole == spacings.end() ? six_lpi : *whole);
  }
}

/// Tells the printer, at the top of a form, how long the form is, unless it knows.
void AnsiEncoder::declare_form(Steps spacing) {
  const int lines = std::max(1, length_.rounded(spacing));
  if (lines == printer_form_lines_ && spacing == printer_form_spacing_ && printer_line_ == 0 &&
      doubtful_lines_ == 0)
    return;
  out_.set_line_spacing(spacing);
  if (settings_.vertical_format) {
    out_.put(vertical_format::load(lines));
  } else {
    out_.set_form_length(lines);
  }
  printer_form_lines_ = lines;
  printer_form_spacing_ = spacing;
  printer_line_ = doubtful_lines_ = 0;
}

void AnsiEncoder::set_margins(const TextGrid& grid) {
  const bool whole_form = grid.top_line == 1 && grid.bottom_line >= printer_form_lines_;
  if (whole_form || settings_.cut_sheets || grid.top_line >= grid.bottom_line ||
      grid.bottom_line > printer_form_lines_)
    return;
  out_.set_line_spacing(grid.spacing);
  out_.set_margins(grid.top_line, grid.bottom_line);
  has_margins_ = true;
}

void AnsiEncoder::clear_margins() {
  if (std::exchange(has_margins_, false)) out_.set_margins(1, printer_form_lines_);
}

/// Between lines of plain text the paper slews, which is faster than feeding line by line.
void AnsiEncoder::feed_to(std::size_t line, const Page& page) {
  const int count = static_cast<int>(line - line_);
  const auto blank = std::span(feeds_).subspan(line_, count);
  if (page.grid && count >= fewest_lines_to_tab && doubtful_lines_ == 0 &&
      printer_line_ + count < printer_form_lines_ && std::ranges::count(blank, blank.front()) == count) {
    out_.leave_graphics();
    out_.set_line_spacing(blank.front());
    if (settings_.vertical_format) {
      out_.put(vertical_format::skip(count));
    } else {
      out_.tab_to_line(printer_line_ + count + 1);
    }
    while (line_ < line) count_feed();
  }
  while (line_ < line) feed_blank_line();
}

void AnsiEncoder::print_text(const std::vector<Pass>& passes, const std::optional<TextGrid>& grid) {
  for (const Pass& pass : passes) {
    const Face face = pass.runs.front()->face;
    const bool is_multipass = face == Face::multipass || face == Face::proportional_multipass;
    for (int strike = is_multipass ? 1 : settings_.strikes(); strike > 0; --strike)
      out_.print_pass(pass, grid);
  }
}

void AnsiEncoder::print_line(const Page& page) {
  keep_sheet_in();
  const Steps feed = feeds_[line_];
  const Steps middle = y_ + half_line;
  const auto upper_text = plan_passes(runs_between(page, y_, middle), settings_);
  const auto lower_text = plan_passes(runs_between(page, middle, y_ + feed), settings_);
  const auto upper_dots = cut_band(page.dots, dot_row(y_), ansi::graphics_pins, settings_.columns());
  const auto lower_dots =
      cut_band(page.dots, dot_row(middle), dot_row(std::min(feed, six_lpi) - half_line), settings_.columns());
  const bool has_dots = !upper_dots.empty() || !lower_dots.empty();
  const bool feeds_itself = settings_.auto_line_feed;

  if (!has_dots) {
    out_.leave_graphics();
    out_.set_line_spacing(feed);
  }
  print_text(upper_text, page.grid);
  if (has_dots && feed == six_lpi && lower_text.empty()) {
    // Two graphics feeds make the line, so graphics are never left half-way down one.
    out_.enter_graphics();
    for (const auto* band : {&upper_dots, &lower_dots}) {
      if (!band->empty()) out_.print_band(*band);
      if (band->empty() || !feeds_itself) out_.put(code::line_feed);
    }
    ++doubtful_lines_;
    count_feed();
    return;
  }
  if (!upper_dots.empty()) out_.print_band(upper_dots);
  if (!lower_text.empty() || !lower_dots.empty()) {
    out_.leave_graphics();
    out_.half_line_down();
    print_text(lower_text, std::nullopt);
  }
  // From a subscript a text LF goes to the next line (351 manual, 10.3), so it matters not whether the way
  // back is obeyed in graphics.
  if (!lower_dots.empty()) {
    out_.print_band(lower_dots);
    out_.half_line_up();
    out_.leave_graphics();
  }
  if (feeds_itself) {
    count_feed();
  } else {
    feed_blank_line();
  }
}

void AnsiEncoder::feed_blank_line() {
  keep_sheet_in();
  if (out_.in_graphics() && feeds_[line_] == six_lpi) {
    out_.put(code::line_feed);
    ++doubtful_lines_;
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
void AnsiEncoder::finish_form(double next_length) {
  if (feeds_.empty()) return;
  out_.leave_graphics();
  if (settings_.cut_sheets) {
    eject_sheet(ansi::sheet_lines(next_length));
  } else if (line_ < feeds_.size()) {
    // FF always advances (351 manual, 10.2), and by the printer's count of lines. It is the faster way only
    // where that count is sure to agree with ours.
    const Steps spacing = feeds_[line_];
    if (doubtful_lines_ == 0 && spacing * (printer_form_lines_ - printer_line_) == length_ - y_) {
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
