#include "filters/diagnostics/test_chart.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "filters/diagnostics/prose.h"
#include "layout/characters/national_sets.h"
#include "layout/text/wrap.h"

namespace centronics {
namespace {

TextFormat format_for(const JobOptions& options) {
  const TextOptions margins{.cpi = 1 / prose::pitch(options.print).inches(),
                            .left = options.text.left,
                            .right = options.text.right,
                            .top = options.text.top,
                            .bottom = options.text.bottom};
  std::vector<std::string> no_warnings;
  return choose_format(options.print, options.text_paper(), margins, 0, no_warnings);
}

/// The columns kept for the ruler down the side, of a line of so many.
int gutter_for(int columns) {
  // Most pitches have a column very near 0.6 in.
  constexpr int wide_gutter = 6;
  constexpr int narrow_gutter = 3;
  // Either takes an eighth of the line at most.
  constexpr int columns_for_wide = 60;
  constexpr int columns_for_narrow = 24;
  return columns >= columns_for_wide ? wide_gutter : columns >= columns_for_narrow ? narrow_gutter : 0;
}

/// The whole number that lies in the cell from `at` to `at + size`, give or take half a cell; -1 if none.
int mark_in(double at, double size) {
  const double mark = std::ceil(at - size / 2 + rounding_error);
  return mark < at + size / 2 + rounding_error ? static_cast<int>(mark) : -1;
}

}  // namespace

TestChart::TestChart(const JobOptions& options)
    : options_(options), format_(format_for(options)), gutter_(gutter_for(format_.column_width)) {}

TextRun TestChart::plain(std::string codes) const {
  return {.x = left(),
          .width = format_.pitch * static_cast<int>(codes.size()),
          .pitch = format_.pitch,
          .country = options_.model().type.national_sets ? Country::usa : Country::any,
          .codes = prose::in_case(std::move(codes), options_.print)};
}

Ticks TestChart::start(Ticks pitch) const { return pitch * ((left() + pitch - Ticks{1}) / pitch); }

int TestChart::room(Ticks pitch, Ticks width) const {
  return std::max(0, (left() + std::min(width, this->width()) - start(pitch)) / pitch);
}

void TestChart::add(const TextRun& run, int strikes) {
  const bool proportional = is_proportional(run.face);
  const int fit = room(proportional ? proportional_width(U'm') : run.pitch, width());
  if (fit == 0) return;
  for (std::string& codes : wrap<char>(run.codes, fit)) {
    TextRun part = run;
    part.x = start(run.pitch);
    part.width = {};
    for (const char code : codes) part.width += proportional ? proportional_width(code) : run.pitch;
    part.codes = std::move(codes);
    lines_.push_back({.runs = std::vector(strikes, part),
                      .ordinary = run.pitch == format_.pitch && run.face == Face::standard});
  }
}

void TestChart::section(const std::string& heading, const std::string& note) {
  lines_.push_back({.spare = true});
  const std::size_t first = lines_.size();
  const bool underline = options_.model().type.underline && std::ssize(heading) < columns();
  add(plain(heading + (underline ? "  " : ": ") + note));
  lines_[first].keep = static_cast<int>(lines_.size() - first) + 1;
  if (!underline) return;
  TextRun rest = plain(lines_[first].runs.front().codes.substr(heading.size()));
  TextRun head = plain(heading);
  head.underlined = true;
  rest.x += head.width;
  lines_[first].runs = {head};
  if (!rest.codes.empty()) lines_[first].runs.push_back(rest);
}

void TestChart::add(Bitmap dots, int lines) {
  if (lines > format_.lines) return;
  lines_.push_back({.dots = std::move(dots), .keep = lines, .ordinary = false});
  lines_.insert(lines_.end(), lines - 1, {.ordinary = false});
}

TextRun TestChart::ruler_across() const {
  const double cell = format_.pitch.inches();
  const double origin = options_.first_column(options_.form()) - options_.left_margin + cell * format_.left;
  std::string marks;
  while (std::ssize(marks) < format_.column_width) {
    const double at = origin + cell * static_cast<double>(marks.size());
    const int inch = mark_in(at, cell);
    marks += inch >= 0 ? std::to_string(inch) : mark_in(2 * at, 2 * cell) >= 0 ? "+" : "-";
  }
  marks.resize(format_.column_width);
  marks.front() = marks.back() = '*';
  TextRun run = plain(marks);
  run.x = format_.pitch * format_.left;
  return run;
}

void TestChart::place(const Line& line, int number, Page& page) const {
  const Steps y = format_.spacing.steps * (format_.top + number);
  const double lpi = format_.spacing.lines_per_inch;
  std::vector<TextRun> runs = line.runs;
  const bool in_gutter = !runs.empty() && runs.front().x < left();
  if (gutter_ > 0 && !in_gutter && (line.ordinary || options_.print.can_overprint())) {
    const int inch = mark_in(options_.print.paper_path().first_line + (format_.top + number) / lpi, 1 / lpi);
    TextRun mark = plain(inch >= 0 ? std::to_string(inch) : "-");
    mark.country = Country::any;
    mark.x = format_.pitch * format_.left;
    runs.insert(runs.begin(), mark);
    // The head crosses to the right margin only once an inch.
    mark.x += format_.pitch * format_.column_width - mark.width;
    if (inch >= 0 && line.ordinary) runs.push_back(mark);
  }
  for (TextRun& run : runs) {
    run.y = y;
    page.runs.push_back(std::move(run));
  }
  if (line.dots.height() == 0) return;
  const double down = options_.print.grid().down;
  const int top = static_cast<int>(std::lround(y.inches() * down));
  page.dots = Bitmap(line.dots.width(), top + line.dots.height());
  for (int row = 0; row < line.dots.height(); ++row) {
    for (int x = 0; x < line.dots.width(); ++x) page.dots.set(x, top + row, line.dots.at(x, row));
  }
}

void TestChart::close(Page& page, int lines) const {
  page.used = format_.spacing.steps * (format_.top + lines);
  page.length = options_.print.roll ? (format_.top + lines) / format_.spacing.lines_per_inch
                                    : feed_length(options_.form());
}

std::vector<Page> TestChart::pages() const {
  const PrintSettings& print = options_.print;
  const Line ruler{.runs = {ruler_across()}, .ordinary = false};
  // On a label the rulers would take most of every form, so there they come once.
  constexpr int fewest_framed_lines = 12;
  const bool framed = print.roll || format_.lines >= fewest_framed_lines;
  std::vector<Line> lines = lines_;
  lines.insert(lines.begin(), {.spare = true});
  if (!framed) lines.insert(lines.begin(), ruler);
  const int frame = framed ? 2 : 0;
  const int room = print.roll ? static_cast<int>(lines.size()) + 1 : format_.lines - frame;
  const auto needed = std::ssize(lines) - std::ranges::count(lines, true, &Line::spare);
  const auto forms = (needed + room - 1) / room;
  auto excess = std::ssize(lines) - forms * room;
  std::erase_if(lines, [&](const Line& line) { return line.spare && excess-- > 0; });

  std::vector<Page> pages;
  for (auto next = lines.begin(); next != lines.end();) {
    Page& page = pages.emplace_back();
    int number = 0;
    if (framed) place(ruler, number++, page);
    for (int left = room; next != lines.end() && left > 0 && (next->keep <= left || left == room); --left)
      place(*next++, number++, page);
    const bool to_the_bottom = !print.roll && (print.eject || next != lines.end());
    if (framed) {
      while (to_the_bottom && number < format_.lines - 1) place({}, number++, page);
      place(ruler, number++, page);
    }
    close(page, number);
  }
  return pages;
}

}  // namespace centronics
