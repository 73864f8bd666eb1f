#include "layout/characters/plausibility.h"

#include <utf8proc.h>

#include <array>

#include "layout/characters/utf8.h"

namespace centronics {
namespace {

/// A code that the encoding does not have says more than a misplaced one.
constexpr std::size_t oddities_of_an_invalid_code = 3;
/// From here on are the scripts and signs of East Asia, which are set without spaces.
constexpr char32_t first_ideographic = 0x3000;

constexpr std::u32string_view signs_within_words = U"\u00A0\u00AD’´·–—…";
constexpr std::u32string_view signs_beside_words = U"£€¥¢₪₫§©®°±²³µ«»¼½¾×÷¡¿ªº‘“”„•™№■―※→←○●،؛؟";
constexpr std::u32string_view uprights = U"│║";

/// The pieces of DOS's boxes that reach the right and the left edge of their cell, with one kind of rule.
struct Rule {
  std::u32string_view to_right;
  std::u32string_view to_left;
};

constexpr std::array rules{Rule{U"─┌└├┬┴┼╓╙╟╥╨╫", U"─┐┘┤┬┴┼╖╜╢╥╨╫"},
                           Rule{U"═╔╚╠╦╩╬╒╘╞╤╧╪", U"═╗╝╣╦╩╬╕╛╡╤╧╪"}};

bool among(std::u32string_view set, char32_t character) { return set.find(character) != set.npos; }

utf8proc_category_t category(char32_t character) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(character));
}

bool is_digit(char32_t character) { return character >= U'0' && character <= U'9'; }
bool is_upper(char32_t character) { return category(character) == UTF8PROC_CATEGORY_LU; }
/// German has long kept its ß among capitals.
bool is_lower(char32_t character) { return category(character) == UTF8PROC_CATEGORY_LL && character != U'ß'; }
bool is_currency(char32_t character) { return category(character) == UTF8PROC_CATEGORY_SC; }
bool is_box_or_block(char32_t character) { return character >= U'─' && character <= U'▟'; }

bool is_letter(char32_t character) {
  // Unicode counts these as letters, though they are written as signs.
  if (among(U"ªºµƒˆˇⁿ", character)) return false;
  const utf8proc_category_t kind = category(character);
  return kind >= UTF8PROC_CATEGORY_LU && kind <= UTF8PROC_CATEGORY_MC;
}

bool is_latin(char32_t character) { return character < U'\u0370' && is_letter(character); }
bool is_accented(char32_t character) { return character >= 0x80 && is_latin(character); }

bool joins(char32_t left, char32_t right) {
  for (const Rule& rule : rules) {
    if (among(rule.to_right, left) && among(rule.to_left, right)) return true;
  }
  return false;
}

/// A character and its neighbours.
struct Place {
  char32_t earlier;
  char32_t before;
  char32_t character;
  char32_t after;
  char32_t later;

  [[nodiscard]] bool by_letter() const { return is_letter(before) || is_letter(after); }
  [[nodiscard]] bool joined() const { return joins(before, character) || joins(character, after); }

  [[nodiscard]] bool by_number() const {
    const auto reaches = [](char32_t near, char32_t far) {
      return is_digit(near) || (is_digit(far) && !is_letter(near));
    };
    return reaches(before, earlier) || reaches(after, later);
  }
};

bool is_odd_letter(const Place& at) {
  if (at.character >= first_ideographic) return is_lower(at.before) && is_lower(at.after);
  const auto other_script = [&](char32_t other) {
    return is_letter(other) && is_latin(other) != is_latin(at.character);
  };
  const bool late_capital = (is_lower(at.before) && is_upper(at.character)) ||
                            (is_lower(at.character) && is_upper(at.after)) ||
                            (is_upper(at.earlier) && is_upper(at.before) && is_lower(at.character));
  // Rules, and the words of other scripts, come out as rows of accented letters.
  const bool row = (is_accented(at.before) && is_accented(at.character) && is_accented(at.after)) ||
                   (at.before == at.character && at.character == at.after);
  const bool in_number = is_digit(at.before) || is_digit(at.after);
  // What a code page makes of UTF-8's "£" or "é".
  const bool utf8_lead = among(U"ÂÃ", at.character) && at.after >= 0x80 && !is_letter(at.after);
  const bool in_rule =
      joins(at.before, U'─') || joins(at.before, U'═') || joins(U'─', at.after) || joins(U'═', at.after);
  return late_capital || row || in_number || utf8_lead || in_rule || other_script(at.before) ||
         other_script(at.after);
}

bool is_odd_box(const Place& at) {
  if (among(uprights, at.character)) return is_lower(at.before) && is_lower(at.after);
  if (at.character < U'▀') return !at.joined();
  return at.by_letter() || !(is_box_or_block(at.before) || is_box_or_block(at.after));
}

bool is_odd_sign(const Place& at) {
  if (at.character >= first_ideographic || among(signs_within_words, at.character)) return false;
  if (!among(signs_beside_words, at.character)) return true;
  if (is_currency(at.character)) return is_letter(at.after);
  return (is_letter(at.before) && is_letter(at.after)) ||
         (at.before == at.character && at.character == at.after);
}

std::size_t oddities_at(const Place& at) {
  const utf8proc_category_t kind = category(at.character);
  if (at.character == replacement_character || kind == UTF8PROC_CATEGORY_CC || kind == UTF8PROC_CATEGORY_CO)
    return oddities_of_an_invalid_code;
  if (is_letter(at.character)) return is_odd_letter(at) ? 1 : 0;
  return (is_box_or_block(at.character) ? is_odd_box(at) : is_odd_sign(at)) ? 1 : 0;
}

}  // namespace

Plausibility plausibility_of(std::u32string_view text) {
  Plausibility found;
  // An index before the start wraps round, and so is beyond the end.
  const auto character = [&](std::size_t index) { return index < text.size() ? text[index] : U'\n'; };
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (text[index] < 0x80) continue;
    const Place at{character(index - 2), character(index - 1), text[index], character(index + 1),
                   character(index + 2)};
    const std::size_t oddities = oddities_at(at);
    found.oddities += oddities;
    if (at.by_number()) found.oddities_by_numbers += oddities;
    if (is_letter(at.character)) ++found.letters;
    if (is_box_or_block(at.character) && at.joined()) ++found.joined_rules;
    if (is_currency(at.character)) {
      found.currency_signs += at.character;
      if (at.by_number()) ++found.amounts;
    }
  }
  return found;
}

}  // namespace centronics
