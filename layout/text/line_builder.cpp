#include "layout/text/line_builder.h"

#include <algorithm>
#include "layout/characters/utf8.h"

namespace centronics {

Ticks LineBuilder::width_of(char32_t character) const {
  return is_proportional(format_.face) ? proportional_width(character) * (is_expanded(format_.pitch) ? 2 : 1)
                                       : format_.pitch;
}

void LineBuilder::put(std::u32string_view characters, Style style) {
  const bool fixed = !is_proportional(format_.face);
  const bool any_set = speller_.can_overprint();
  for (const char32_t character : characters) {
    const SetMask sets = speller_.sets_of(character);
    if (fixed && (sets == all_sets || (sets != 0 && any_set)) && back_ == 0 &&
        used_ + format_.pitch <= format_.width && !cut_) {
      Cell& cell = cells_.emplace_back();
      cell.character = character;
      cell.width = format_.pitch;
      cell.style = style;
      used_ += format_.pitch;
    } else {
      put_special(character, style);
    }
  }
}

void LineBuilder::put_special(char32_t character, Style style) {
  constexpr char32_t first_combining = 0x300;
  if (character >= first_combining && is_combining(character)) {
    const char32_t accent = speller_.accent_for(character);
    if (accent != 0 && back_ < cells_.size() && !cut_) {
      ++back_;
      add({.character = accent}, character);
    } else {
      losses_.left_out(character);
    }
    return;
  }
  const char32_t rule = speller_.rule_for(character);
  if (rule == U'|') {
    add({.character = rule, .width = width_of(rule), .style = style, .upright = true}, character);
    return;
  }
  SetMask sets = sets_;
  const Spelling spelling = speller_.spell(rule != 0 ? rule : character, sets);
  if (character == replacement_character) {
    losses_.invalid();
  } else if (spelling.way == Spelling::Way::transliterated) {
    losses_.transliterated(character, spelling.text);
  }
  if (spelling.way == Spelling::Way::drawn) {
    add({.character = character,
         .width = std::min(format_.width, format_.pitch * spelling.cells),
         .style = style,
         .drawn = true},
        character);
  }
  for (const char32_t part : spelling.text) {
    add({.character = part, .over = spelling.accent, .width = width_of(part), .style = style}, character);
    // After add(), which may have begun a new line.
    if (!speller_.can_overprint()) sets_ &= speller_.sets_of(part);
  }
}

void LineBuilder::add(Cell cell, char32_t written) {
  if (back_ > 0) {
    overstrike(cells_[cells_.size() - back_--], cell, written);
    return;
  }
  if (cut_ || (used_ + cell.width > format_.width && !cells_.empty())) {
    cut_ = !format_.wrap;
    if (cut_) {
      if (cell.character != U' ') losses_.cut_off(written);
      return;
    }
    end_line();
  }
  cells_.push_back(cell);
  used_ += cell.width;
}

/// As nroff does it: a character over itself is bold, and one over an underscore is underlined.
void LineBuilder::overstrike(Cell& old, const Cell& cell, char32_t written) {
  const auto replace = [&](Style style) {
    // In proportional type the new character has another width, for which there must be room.
    const Ticks width = cell.width == Ticks{} ? old.width : cell.width;
    if (used_ - old.width + width > format_.width) {
      losses_.left_out(written);
      return;
    }
    used_ += width - old.width;
    old = {cell.character, cell.over, width, style, cell.drawn, false, cell.upright};
  };
  if (cell.character == U' ') return;
  if (cell.character == old.character) {
    old.style.bold = true;
  } else if (cell.character == U'_' && old.character != U' ') {
    old.style.underlined = true;
  } else if (old.character == U' ') {
    replace(cell.style);
  } else if (old.character == U'_') {
    replace({old.style.bold || cell.style.bold, true});
  } else if (speller_.can_overprint() && !cell.drawn && (old.over == 0 || old.over == cell.character)) {
    old.over = cell.character;
  } else {
    losses_.left_out(written);
  }
}

void LineBuilder::tab() {
  const Ticks stop = format_.pitch * format_.tab_width;
  back_ = 0;
  if (cut_) return;
  // As on a terminal, a tab never wraps.
  const Ticks gap = std::min(stop - used_ % stop, format_.width - used_);
  if (gap <= Ticks{}) return;
  const int count = is_proportional(format_.face) ? 1 : gap / format_.pitch;
  cells_.insert(cells_.end(), count,
                {.width = count == 1 && is_proportional(format_.face) ? gap : format_.pitch, .gap = true});
  used_ += gap;
}

void LineBuilder::backspace() {
  if (!cut_) back_ = std::min(back_ + 1, cells_.size());
}

void LineBuilder::end_line() {
  for (Cell& cell : cells_) {
    if (!cell.upright) continue;
    cell.character = speller_.upright(sets_);
    cell.width = width_of(cell.character);
  }
  take_(cells_);
  cells_.clear();
  used_ = {};
  back_ = 0;
  cut_ = false;
  sets_ = all_sets;
}

}  // namespace centronics
