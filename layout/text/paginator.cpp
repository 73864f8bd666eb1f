#include "layout/text/paginator.h"

#include <algorithm>
#include <string>

namespace centronics {

Paginator::Paginator(const PrintSettings& settings, const TextOptions& options, const TextFormat& format,
                     double form_length, GlyphDrawer* drawer, LossCounter& losses, Take take)
    : settings_(settings),
      options_(options),
      format_(format),
      losses_(losses),
      take_(std::move(take)),
      speller_(settings, options.doubtful_characters, drawer),
      typesetter_(settings, speller_, drawer),
      line_({format.pitch * format.column_width, format.pitch, options.face, options.tab_width, options.wrap},
            speller_, losses, [this](std::span<Cell> cells) { add_line(cells); }),
      page_{.length = form_length,
            .grid = TextGrid{format.spacing.steps, format.top + 1, format.top + format.all_lines(),
                             format.left, options.tab_width}} {
  if (options.prettyprint && names_c_source(options.title)) highlighter_.emplace();
}

GridCell Paginator::cell_of(int column) const {
  return options_.number_up.cell(column / options_.columns, format_.pages);
}

int Paginator::line_on_form(int column, int line) const {
  return cell_of(column).row * (format_.lines + TextFormat::lines_between_pages) + line;
}

LinePlace Paginator::place(int column, int line) const {
  const int across = cell_of(column).column * options_.columns + column % options_.columns;
  return {format_.pitch * (format_.left + across * (format_.column_width + format_.gutter)),
          format_.spacing.steps * (format_.top + line_on_form(column, line)), format_.pitch, options_.face,
          format_.spacing.steps};
}

void Paginator::text(std::u32string_view characters, Style style) {
  unsigned beyond = 0;
  const char32_t last_code = settings_.lower_case ? U'~' : U'_';
  for (const char32_t character : characters) beyond |= character > last_code ? 1U : 0U;
  if (beyond == 0 && plain_.empty() && line_.empty() && style == Style{} &&
      std::ssize(characters) <= format_.column_width && !is_proportional(options_.face) && !highlighter_ &&
      all_columns() == 1) {
    plain_.resize(characters.size());
    std::ranges::transform(characters, plain_.data(),
                           [](char32_t character) { return static_cast<char>(character); });
  } else {
    builder().put(characters, style);
  }
}

LineBuilder& Paginator::builder() {
  if (!plain_.empty()) line_.put(std::u32string(plain_.begin(), plain_.end()), {});
  plain_.clear();
  return line_;
}

void Paginator::new_line() {
  plain_.resize(plain_.find_last_not_of(' ') + 1);
  if (plain_.empty()) {
    line_.end_line();
    return;
  }
  const LinePlace at = next_line();
  page_.runs.push_back({at.y, at.x, at.pitch * static_cast<int>(plain_.size()), at.pitch, at.face,
                        Country::usa, false, plain_});
  plain_.clear();
}

LinePlace Paginator::next_line() {
  // A full column waits for the next line before it breaks, so that a form feed after it wastes no form.
  if (row_ == body_lines()) next_column();
  const LinePlace at = place(column_, format_.heading_lines + row_++);
  page_.used = std::max(page_.used, at.y + format_.spacing.steps);
  return at;
}

void Paginator::add_line(std::span<Cell> cells) {
  LinePlace at = next_line();
  if (highlighter_) highlighter_->apply(cells);
  if (!settings_.can_overprint() && all_columns() > 1) at.sets = share_one_set(cells);
  typesetter_.set(cells, at, page_);
}

/// With one pass to a line, the columns of a row must all use the set that the first of them needs.
SetMask Paginator::share_one_set(std::span<Cell> cells) {
  row_sets_.resize(format_.all_lines() + 1, all_sets);
  SetMask& sets = row_sets_[line_on_form(column_, row_)];
  for (Cell& cell : cells) {
    if (cell.upright) {
      cell.character = speller_.upright(sets);
      continue;
    }
    const Spelling spelling = speller_.spell(cell.character, sets);
    if (spelling.way != Spelling::Way::transliterated) continue;
    losses_.transliterated(cell.character, spelling.text.substr(0, 1));
    cell.character = spelling.text.front();
  }
  // The runs of earlier columns chose their set before this one narrowed it, so no later column may narrow
  // it.
  if (sets != all_sets) sets &= static_cast<SetMask>(-sets);
  return sets;
}

void Paginator::next_column() {
  row_ = 0;
  if (++column_ == all_columns()) hand_on();
}

void Paginator::new_page() {
  if (!plain_.empty() || !line_.empty()) new_line();
  // Reports often begin with a form feed, meant only to find the top of a form.
  if (pages_ == 0 && column_ == 0 && row_ == 0) return;
  // A roll has no next form, so a short gap stands for it.
  constexpr int gap_on_a_roll = 3;
  if (column_ + 1 == all_columns())
    page_.used = settings_.roll ? page_.used + format_.spacing.steps * gap_on_a_roll
                                : Steps::from_inches(2 * page_.length);
  next_column();
}

void Paginator::finish() {
  if (!plain_.empty() || !line_.empty()) new_line();
  // Blank lines that spill past the last page are not worth a form.
  const bool has_ink = !page_.runs.empty() || page_.dots.width() > 0;
  if (has_ink || pages_ == 0 || (!settings_.eject && row_ > 0)) hand_on();
}

void Paginator::add_heading(int index) {
  const int width = options_.columns * (format_.column_width + format_.gutter) - format_.gutter;
  std::u32string right;
  for (const char c : "Page " + std::to_string((pages_ - 1) * options_.number_up.count + index + 1))
    right += static_cast<char32_t>(c);
  // The date gives way to the title.
  constexpr int columns_for_the_title = 20;
  if (std::ssize(options_.date) + std::ssize(right) + columns_for_the_title < width)
    right = options_.date + U"  " + right;
  right.resize(std::min<std::size_t>(right.size(), width));

  std::vector<Cell> heading;
  // The title is cut to fit without a warning, and its control codes become spaces.
  LossCounter unheard;
  const auto append = [&](std::u32string_view text, int cells, Style style) {
    LineBuilder part({format_.pitch * cells, format_.pitch, Face::standard, 1, false}, speller_, unheard,
                     [&](std::span<Cell> made) { heading.insert(heading.end(), made.begin(), made.end()); });
    std::u32string plain(text);
    std::ranges::replace_if(plain, is_control, U' ');
    plain.resize(plain.size() + cells, U' ');
    if (cells > 0) part.put(plain, style);
    part.end_line();
  };
  const int room = width - static_cast<int>(right.size());
  append(options_.title, std::max(0, room - 1), {.bold = true});
  append(U"", std::min(room, 1), {});
  append(right, static_cast<int>(right.size()), {});
  LinePlace at = place(index * options_.columns, 0);
  if (is_proportional(at.face)) at.face = Face::standard;
  typesetter_.set(heading, at, page_);
}

void Paginator::hand_on() {
  ++pages_;
  const int columns_used = std::max(1, column_ + (row_ > 0 ? 1 : 0));
  for (int index = 0; options_.prettyprint && index * options_.columns < columns_used; ++index)
    add_heading(index);
  if (!std::ranges::is_sorted(page_.runs, {}, &TextRun::y))
    std::ranges::stable_sort(page_.runs, {}, &TextRun::y);
  take_(page_);
  page_.runs.clear();
  page_.dots = {};
  page_.used = {};
  row_sets_.clear();
  column_ = 0;
}

}  // namespace centronics
