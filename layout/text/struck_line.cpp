#include "layout/text/struck_line.h"

#include <utf8proc.h>

#include <algorithm>
#include <utility>

namespace centronics {
namespace {

constexpr std::u32string_view underscore = U"_";

int columns_of(char32_t character) { return utf8proc_charwidth(static_cast<utf8proc_int32_t>(character)); }

bool is_letter_or_digit(char32_t character) {
  const utf8proc_category_t kind = utf8proc_category(static_cast<utf8proc_int32_t>(character));
  return (kind >= UTF8PROC_CATEGORY_LU && kind <= UTF8PROC_CATEGORY_LO) || kind == UTF8PROC_CATEGORY_ND;
}

}  // namespace

StruckLine::StruckLine(std::u32string_view codes, std::span<const Style> styles, int tab_width)
    : tab_width_(tab_width) {
  std::size_t column = 0;
  const auto advance = [&](std::size_t to) -> Column& {
    columns_.resize(std::max(columns_.size(), to));
    return columns_[std::exchange(column, to)];
  };
  for (std::size_t at = 0, end = 1; at < codes.size(); at = end++) {
    if (codes[at] == U'\r') {
      column = 0;
    } else if (codes[at] == U'\b') {
      if (column > 0) --column;
    } else if (codes[at] == U'\t') {
      advance(next_stop(column)).starts_tab = true;
    } else {
      while (end < codes.size() && !is_control(codes[end]) && columns_of(codes[end]) == 0) ++end;
      strike(advance(column + 1), codes.substr(at, end - at), styles[at]);
      if (columns_of(codes[at]) == 2) advance(column + 1).covered = true;
    }
  }
  underline_between_words();
}

std::size_t StruckLine::next_stop(std::size_t column) const { return (column / tab_width_ + 1) * tab_width_; }

void StruckLine::strike(Column& column, std::u32string_view character, Style style) {
  column.style.underlined = column.style.underlined || style.underlined;
  if (character == U" ") return;
  column.style.bold = column.style.bold || style.bold;
  if (column.character.empty()) {
    column.character = character;
  } else if (character == underscore || column.character == underscore) {
    column.written_twice = character == column.character;
    if (column.written_twice) return;
    if (character != underscore) column.character = character;
    column.style.underlined = emphasis_.underlined = true;
  } else if (character == column.character || character == column.over) {
    column.style.bold = emphasis_.bold = true;
  } else {
    depth_ = std::max(depth_, column.over.empty() ? 2 : 3);
    garbled_ =
        garbled_ || (is_letter_or_digit(character.front()) && is_letter_or_digit(column.character.front()));
    column.over = character;
  }
}

/// A printer's underline and its underscore need not be level, so one heading does not mix them.
void StruckLine::underline_between_words() {
  const auto is_underscore = [](const Column& column) { return column.character == underscore; };
  for (auto from = columns_.begin(); from != columns_.end();) {
    from = std::find_if(from, columns_.end(), is_underscore);
    const auto to = std::find_if_not(from, columns_.end(), is_underscore);
    const bool between = from != columns_.begin() && to != columns_.end() && (from - 1)->style.underlined &&
                         to->style.underlined;
    for (; from != to; ++from) {
      if (!between) continue;
      if (!from->written_twice) from->character.clear();
      from->style.underlined = true;
    }
  }
}

void StruckLine::send(TextEvents& events) const {
  const auto is_blank = [](const Column& column) {
    return column.character.empty() && !column.style.underlined;
  };
  for (std::size_t at = 0; at < columns_.size(); ++at) {
    const Column& column = columns_[at];
    if (column.covered && (column.character.empty() || column.character == underscore)) continue;
    if (column.starts_tab && std::all_of(&column, columns_.data() + next_stop(at), is_blank)) {
      events.tab();
      at = next_stop(at) - 1;
      continue;
    }
    events.text(column.character.empty() ? std::u32string_view(U" ") : column.character, column.style);
    if (column.over.empty()) continue;
    events.backspace();
    events.text(column.over, column.style);
  }
}

}  // namespace centronics
