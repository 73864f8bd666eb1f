#include "layout/text/highlight.h"

#include <algorithm>
#include <array>
#include <string>

namespace centronics {
namespace {

bool is_keyword(const std::u32string& word) {
  constexpr std::u32string_view keywords =
      U" auto bool break case catch char class const constexpr continue default delete do double else enum "
      U"explicit extern"
      U" false float for friend goto if inline int long namespace new nullptr operator private protected "
      U"public return short"
      U" signed sizeof static struct switch template this throw true try typedef typename union unsigned "
      U"using virtual void"
      U" volatile while ";
  return keywords.find(U' ' + word + U' ') != std::u32string_view::npos;
}

bool in_word(char32_t c) {
  return c == U'_' || (c >= U'0' && c <= U'9') || ((c | 0x20) >= U'a' && (c | 0x20) <= U'z');
}

}  // namespace

bool names_c_source(std::u32string_view title) {
  constexpr std::array endings{U".c", U".h", U".cc", U".cpp", U".cxx", U".hpp"};
  return std::ranges::any_of(endings, [&](const char32_t* ending) { return title.ends_with(ending); });
}

void Highlighter::apply(std::span<Cell> line) {
  const auto at = [&](std::size_t index) { return index < line.size() ? line[index].character : U' '; };
  char32_t quote = 0;
  for (std::size_t index = 0; index < line.size(); ++index) {
    const char32_t c = at(index);
    if (in_comment_) {
      in_comment_ = c != U'*' || at(index + 1) != U'/';
      if (!in_comment_) ++index;
    } else if (quote != 0) {
      if (c == U'\\') ++index;
      if (c == quote) quote = 0;
    } else if (c == U'/' && at(index + 1) == U'/') {
      return;
    } else if (c == U'/' && at(index + 1) == U'*') {
      in_comment_ = true;
      ++index;
    } else if (c == U'"' || c == U'\'') {
      quote = c;
    } else if (in_word(c)) {
      std::u32string word(1, c);
      while (in_word(at(index + 1))) word += at(++index);
      if (!is_keyword(word)) continue;
      for (Cell& cell : line.subspan(index + 1 - word.size(), word.size())) cell.style.bold = true;
    }
  }
}

}  // namespace centronics
