#include "layout/pdf/setting/typing.h"

#include <utility>

#include "layout/pdf/setting/neighbours.h"

namespace centronics::pdf {
namespace {

/// Rows this far apart get bars between them, at no more than the second spacing, so that no gap in an
/// upright rule is much longer than a bar.
constexpr Steps least_filled_gap{35};
constexpr Steps widest_bar_spacing{25};
/// In a draft, just enough bars for the eye to follow.
constexpr Steps widest_draft_bar_spacing{60};

}  // namespace

void RowTyper::type(const FormPart& part, bool with_rules, Page& page) {
  for (std::size_t at = 0; at < layout_.rows.size(); ++at) {
    const Row& row = layout_.rows[at];
    if (!part.has(row.y)) continue;
    underlines_.clear();
    if (with_rules) {
      if (at > 0 && part.has(layout_.rows[at - 1].y)) fill_between_rows(at, part, page);
      for (const std::size_t level : row.levels)
        underlines_.push_back({layout_.rules[level].left, layout_.rules[level].right});
      type_rules(at, row.y - part.origin, page);
    }
    for (const std::size_t line : row.lines) type_line(layout_.lines[line], row.y - part.origin, page);
  }
  std::ranges::stable_sort(page.runs, {}, &TextRun::y);
}

bool RowTyper::is_underlined(Ticks left, Ticks right) const {
  const Ticks middle{(left + right).count / 2};
  return std::ranges::any_of(underlines_,
                             [&](const Stretch& rule) { return rule.left <= middle && middle < rule.right; });
}

void RowTyper::type_line(const Line& line, Steps y, Page& page) {
  const Ticks pitch = layout_.styles[line.block].pitch;
  std::vector<Cell> cells;
  Ticks x = line.x;
  const auto add_blank = [&](Ticks end, bool within_underlined_words) {
    if (end <= x) return;
    const bool underlined = (within_underlined_words || is_underlined(x, end)) && end - x >= pitch;
    cells.push_back({.width = end - x, .style = {.underlined = underlined}, .gap = !underlined});
    x = end;
  };
  bool after_underlined = false;
  for (const PlacedWord& placed : line.words) {
    if (placed.word->cells.empty()) continue;
    add_blank(line.x + placed.offset,
              std::exchange(after_underlined, placed.word->underlined) && placed.word->underlined);
    for (Cell cell : placed.word->cells) {
      cell.width = pitch;
      cell.style.underlined = cell.style.underlined || is_underlined(x, x + pitch);
      x += pitch;
      if (cell.gap) {
        cells.back().width += pitch;
      } else {
        cells.push_back(cell);
      }
    }
  }
  add_blank(line.x + line.width, false);
  typesetter_.set(cells,
                  {.x = line.x,
                   .y = y,
                   .pitch = pitch,
                   .face = pitch == ten_cpi ? limits_.face : Face::standard,
                   .height = eight_lpi,
                   .sets = alphabet_.sets},
                  page);
}

void RowTyper::type_bar(Ticks x, Ticks pitch, Steps y, Page& page) {
  const Cell bar{
      .character = alphabet_.bar, .width = pitch, .style = {.underlined = is_underlined(x, x + pitch)}};
  typesetter_.set({&bar, 1}, {.x = x, .y = y, .pitch = pitch, .sets = alphabet_.sets}, page);
}

void RowTyper::underline_blank(Stretch stretch, Ticks pitch, Steps y, Page& page) const {
  const Ticks on_grid = pitch * ((stretch.left + pitch - Ticks{1}) / pitch);
  const Ticks x = limits_.free_spacing ? stretch.left : on_grid;
  const int count = (stretch.right - x) / pitch;
  if (count <= 0) return;
  const Type& type = settings_.model->type;
  // Where the font is ours, its no-break space is a blank that nothing can take for one to skip.
  const char blank = !type.underline ? '_' : type.latin_1 ? '\xA0' : ' ';
  page.runs.push_back(
      {y, x, pitch * count, pitch, Face::standard, Country::any, type.underline, std::string(count, blank)});
}

void RowTyper::type_rules(std::size_t row, Steps y, Page& page) {
  std::vector<Stretch> taken;
  for (const std::size_t rule : uprights_in(row, content_, layout_)) {
    const PlacedRule& placed = layout_.rules[rule];
    // The parts of a broken rule may end in one row.
    if (std::ranges::any_of(
            taken, [&](const Stretch& bar) { return bar.left < placed.right && placed.left < bar.right; }))
      continue;
    type_bar(placed.left, placed.pitch, y, page);
    taken.push_back({placed.left, placed.right});
  }
  const bool has_bars = !taken.empty();
  std::optional<Ticks> text_pitch;
  for (const std::size_t at : layout_.rows[row].lines) {
    const Line& line = layout_.lines[at];
    taken.push_back({line.x, line.x + line.width});
    if (!is_expanded(layout_.styles[line.block].pitch)) text_pitch = layout_.styles[line.block].pitch;
  }
  for (const std::size_t level : layout_.rows[row].levels) {
    const PlacedRule& placed = layout_.rules[level];
    const bool alone = taken.empty() && limits_.free_spacing && layout_.rows[row].levels.size() == 1;
    const Ticks pitch = alone ? ten_cpi : has_bars ? placed.pitch : text_pitch.value_or(placed.pitch);
    std::ranges::sort(taken, {}, &Stretch::left);
    // Each end goes to the nearest whole character, from which the text above it counts too.
    Stretch whole{pitch * placed.left.rounded(pitch),
                  std::min(limits_.width, pitch * placed.right.rounded(pitch))};
    if (alone) {
      const Ticks spare{((placed.right - placed.left) % pitch).count / 2};
      whole = {placed.left + spare, placed.right};
    }
    Ticks x = whole.left;
    for (const Stretch& stretch : taken) {
      underline_blank({x, std::min(stretch.left, whole.right)}, pitch, y, page);
      x = std::max(x, stretch.right);
    }
    underline_blank({x, whole.right}, pitch, y, page);
    taken.push_back(whole);
  }
}

void RowTyper::fill_between_rows(std::size_t row, const FormPart& part, Page& page) {
  const Steps top = layout_.rows[row - 1].y;
  const Steps gap = layout_.rows[row].y - top;
  const Steps widest = limits_.quality == Quality::draft ? widest_draft_bar_spacing : widest_bar_spacing;
  const int parts =
      gap < least_filled_gap ? 1 : std::min((gap + widest - Steps{1}) / widest, gap / limits_.apart);
  std::vector<Stretch> bars;
  for (const PlacedRule& rule : layout_.rules) {
    if (rule.top_row + (rule.starts_low ? 1 : 0) < row && row <= rule.bottom_row)
      bars.push_back({rule.left, rule.right});
  }
  std::ranges::sort(bars, {}, &Stretch::left);
  // The head is quickest at 10 cpi, and a bar is the same at any pitch.
  const auto too_close = [](const Stretch& a, const Stretch& b) {
    return a.left != b.left && b.left - a.left < ten_cpi;
  };
  if (limits_.free_spacing && !bars.empty() && bars.front().left >= ten_cpi &&
      bars.back().right + ten_cpi <= limits_.width &&
      std::ranges::adjacent_find(bars, too_close) == bars.end()) {
    for (Stretch& bar : bars) {
      bar.left = Ticks{(bar.left + bar.right - ten_cpi).count / 2};
      bar.right = bar.left + ten_cpi;
    }
  }
  for (int count = 1; count < parts; ++count) {
    const Steps y = top + limits_.unit * (gap / limits_.unit * count / parts) - part.origin;
    Ticks free;
    for (const Stretch& bar : bars) {
      if (bar.left < free) continue;
      type_bar(bar.left, bar.right - bar.left, y, page);
      free = bar.right;
    }
  }
}

}  // namespace centronics::pdf
