#include "layout/pdf/glyphs/claims.h"

#include <utf8proc.h>

#include <algorithm>

#include "layout/characters/transliterate.h"

namespace centronics::pdf {
namespace {

/// Whether its Unicode category is one of those from `first` to `last`.
bool is_among(char32_t character, utf8proc_category_t first, utf8proc_category_t last) {
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(character));
  return category >= first && category <= last;
}

bool is_blank(char32_t character) {
  if (character > U' ' && character <= U'~') return false;
  // Spaces, separators, controls and format characters; then the marks that take no room.
  return is_among(character, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_CF) ||
         is_among(character, UTF8PROC_CATEGORY_MN, UTF8PROC_CATEGORY_MN) ||
         is_among(character, UTF8PROC_CATEGORY_ME, UTF8PROC_CATEGORY_ME);
}

bool is_letter_or_mark(char32_t character) {
  // Unicode counts these as letters, but they are met beside figures and have shapes of their own.
  constexpr std::u32string_view signs = U"ªºµʼʹʺ";
  return is_among(character, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_ME) &&
         signs.find(character) == signs.npos;
}

}  // namespace

Claim claim_of(std::u32string_view text) {
  if (std::ranges::all_of(text, is_blank)) return Claim::blank;
  if (std::ranges::all_of(text, is_letter_or_mark)) return Claim::letter;
  if (text.size() > 1) return Claim::several;
  const char32_t plain = plain_form(text.front());
  return plain >= U'0' && plain <= U'9' ? Claim::digit : Claim::sign;
}

bool is_currency(char32_t character) {
  return is_among(character, UTF8PROC_CATEGORY_SC, UTF8PROC_CATEGORY_SC);
}

bool carries_value(char32_t character) {
  return is_currency(character) || is_among(character, UTF8PROC_CATEGORY_ND, UTF8PROC_CATEGORY_NO);
}

char32_t plain_form(char32_t character) {
  if (character <= U'~') return character;
  const auto alike = look_alike(character);
  return alike && alike->size() == 1 ? static_cast<char32_t>(alike->front()) : character;
}

}  // namespace centronics::pdf
