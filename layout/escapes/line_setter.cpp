#include "layout/escapes/line_setter.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "layout/characters/utf8.h"

namespace centronics::escapes {
namespace {

Ticks left_edge(const TextFormat& format) { return format.pitch * format.left; }
Ticks right_edge(const TextFormat& format) { return format.pitch * (format.left + format.column_width); }

Ticks next_column(Ticks x, Ticks pitch) { return pitch * ((x + pitch - Ticks{1}) / pitch); }

}  // namespace

bool Line::has(Script script) const {
  const auto count = std::ranges::count(cells, script, [](const auto& entry) { return entry.second.script; });
  return count > 0 && count < std::ssize(cells);
}

LineSetter::LineSetter(const PrintSettings& settings, const TextPaper& paper, const TextOptions& options,
                       LossCounter& losses)
    : settings_(settings),
      paper_(paper),
      losses_(losses),
      speller_(settings, options.doubtful_characters, &drawer_),
      typesetter_(settings, speller_, &drawer_) {}

const TextFormat& LineSetter::format_for(Ticks asked) {
  if (const auto known = formats_.find(asked); known != formats_.end()) return known->second;
  const Ticks nearest = std::ranges::min(pitches_for(settings_, Face::standard), {}, [&](Ticks pitch) {
    return std::pair(std::abs(pitch.count - asked.count), pitch);
  });
  std::vector<std::string> no_warnings;
  return formats_[asked] = choose_format(settings_, paper_, {.cpi = 1 / nearest.inches()}, 0, no_warnings);
}

Ticks LineSetter::printed_place(Ticks x, Ticks asked, const TextFormat& format) const {
  const auto scaled = [&](Ticks length) {
    return Ticks::from_inches(length.inches() * format.pitch.count / asked.count);
  };
  // The next character, or a backspace, stays by the last even if a change of pitch has moved that.
  const bool follows = asked_end_ > Ticks{} && x <= asked_end_ && (asked_end_ - x) <= asked * 2;
  Ticks place = follows ? printed_end_ - scaled(asked_end_ - x) : left_edge(format) + scaled(x);
  if (!settings_.model->type.free_spacing) place = format.pitch * place.rounded(format.pitch);
  if (x >= asked_end_ && place < printed_end_)
    place = settings_.model->type.free_spacing ? printed_end_ : next_column(printed_end_, format.pitch);
  return std::max(place, Ticks{});
}

std::vector<Cell> LineSetter::spell(const Mark& mark, Ticks pitch, SetMask& sets) {
  const char32_t rule = speller_.rule_for(mark.character);
  if (rule == U'|') return {{.character = rule, .width = pitch, .style = mark.style, .upright = true}};
  const Spelling spelling = speller_.spell(rule != 0 ? rule : mark.character, sets);
  if (spelling.way == Spelling::Way::drawn)
    return {
        {.character = mark.character, .width = pitch * spelling.cells, .style = mark.style, .drawn = true}};
  if (mark.character == replacement_character) {
    losses_.invalid();
  } else if (spelling.way == Spelling::Way::transliterated) {
    losses_.transliterated(mark.character, spelling.text);
  }
  std::vector<Cell> cells;
  for (const char32_t part : spelling.text)
    cells.push_back({.character = part, .over = spelling.accent, .width = pitch, .style = mark.style});
  return cells;
}

bool LineSetter::add(const Mark& mark, Ticks x, Line& line) {
  const TextFormat& format = format_for(mark.pitch);
  Ticks place = printed_place(x, mark.pitch, format);
  const std::vector<Cell> cells = spell(mark, format.pitch, line.sets);
  Ticks end = place;
  for (const Cell& cell : cells) end += cell.width;
  const bool fits = end <= right_edge(format);
  if (!fits && mark.character != U' ') return false;
  for (const Cell& cell : cells) {
    if (fits && (cell.character != U' ' || cell.style.underlined))
      strike(place, {cell, format.pitch, mark.script}, line);
    place += cell.width;
  }
  asked_end_ = x + mark.pitch;
  printed_end_ = end;
  return true;
}

/// A character over itself is bold, even a little to one side, and one with an underscore is underlined.
void LineSetter::strike(Ticks x, const Line::Placed& placed, Line& line) {
  const Ticks half{placed.pitch.count / 2};
  const auto last = line.cells.lower_bound(x + half);
  const auto found = std::find_if(line.cells.upper_bound(x - half), last, [&](const auto& entry) {
    return std::abs((entry.first - x).count) < entry.second.pitch.count / 2;
  });
  if (found == last) {
    line.cells.emplace(x, placed);
    return;
  }
  Cell& old = found->second.cell;
  const Cell& cell = placed.cell;
  const bool underlined = old.style.underlined || cell.style.underlined;
  if (cell.character == U' ' || cell.character == old.character) {
    old.style = {old.style.bold || cell.character != U' ', underlined};
  } else if (cell.character == U'_' && old.character != U' ') {
    old.style.underlined = true;
  } else if (old.character == U' ' || old.character == U'_') {
    line.cells.erase(found);
    line.cells.try_emplace(x, placed).first->second.cell.style.underlined = true;
  } else if (speller_.can_overprint() && !cell.drawn && (old.over == 0 || old.over == cell.character)) {
    old.over = cell.character;
  } else {
    losses_.left_out(cell.character);
  }
}

/// With nothing overlapping and, unless the printer can mix them, at one pitch. A wide word then closes up.
Line LineSetter::in_one_pass(const Line& line) {
  const bool mixes = settings_.model->type.mixed_pitches;
  Ticks narrowest = line.cells.begin()->second.pitch;
  for (const auto& [x, placed] : line.cells) narrowest = std::min(narrowest, placed.pitch);
  Line result{.sets = line.sets};
  Ticks old_end{-1};
  Ticks end;
  bool closing_up = false;
  for (auto [x, placed] : line.cells) {
    const bool narrowed = !mixes && placed.pitch != narrowest;
    const bool abuts = std::exchange(old_end, x + placed.cell.width) == x;
    if (narrowed) placed.pitch = placed.cell.width = narrowest;
    const Ticks place =
        abuts && narrowed && closing_up ? end : std::max(end, mixes ? x : narrowest * x.rounded(narrowest));
    closing_up = narrowed;
    end = place + placed.cell.width;
    if (end <= right_edge(format_for(placed.pitch))) {
      result.cells.emplace(place, placed);
    } else {
      losses_.cut_off(placed.cell.character);
    }
  }
  return result;
}

void LineSetter::set(const Line& line, std::optional<Script> only, Steps y, Steps height, Page& page) {
  const Line ready = speller_.can_overprint() ? line : in_one_pass(line);
  SetMask sets = ready.sets;
  const bool has_upright =
      std::ranges::any_of(ready.cells, [](const auto& entry) { return entry.second.cell.upright; });
  const char32_t upright = has_upright ? speller_.upright(sets) : U'|';
  LinePlace place{.y = y, .height = height, .sets = sets};
  std::vector<Cell> stretch;
  Ticks end;
  for (const auto& [x, placed] : ready.cells) {
    if (only && placed.script != *only) continue;
    if (stretch.empty() || placed.pitch != place.pitch || x < end || (x - end) % place.pitch != Ticks{}) {
      typesetter_.set(std::exchange(stretch, {}), place, page);
      place.x = end = x;
      place.pitch = placed.pitch;
    }
    stretch.insert(stretch.end(), (x - end) / place.pitch, {.width = place.pitch});
    stretch.push_back(placed.cell);
    if (placed.cell.upright) stretch.back().character = upright;
    end = x + placed.cell.width;
  }
  typesetter_.set(stretch, place, page);
}

}  // namespace centronics::escapes
