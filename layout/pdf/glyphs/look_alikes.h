#pragma once

#include <algorithm>
#include <string_view>

#include "layout/pdf/glyphs/figures.h"

/// The kinds of ASCII character, and which characters can be taken for one another.
namespace centronics::pdf {

inline bool is_digit(char32_t c) { return c >= U'0' && c <= U'9'; }
inline bool is_letter(char32_t c) { return c < 128 && (c | 0x20) >= U'a' && (c | 0x20) <= U'z'; }
inline bool is_letter_or_digit(char32_t c) { return is_digit(c) || is_letter(c); }
/// A bar is left out: it is the same stroke as an l, an I, or a thin bracket.
inline bool is_digit_or_sign(char32_t c) { return !is_letter(c) && c != U'|'; }

inline bool share_a_group(char32_t a, char32_t b, std::initializer_list<std::u32string_view> groups) {
  return std::ranges::any_of(groups, [&](std::u32string_view group) {
    return group.find(a) != group.npos && group.find(b) != group.npos;
  });
}

/// Some typefaces give these the same outline, so that one is no evidence against another.
inline bool drawn_alike(char32_t a, char32_t b) {
  return (!is_digit(a) && !is_digit(b) && (a | 0x20) == (b | 0x20)) ||
         share_a_group(a, b, {U"1lIi", U"0Oo", U"9gq", U"jJ"});
}

/// A reader would take either sign for the other.
inline bool read_alike(char32_t a, char32_t b, Role role) {
  // Bullets come in all sizes, which matters only within a figure.
  return a == b || share_a_group(a, b, {U"'`", U"°º", U"£₤", U"-—"}) ||
         (role != Role::in_figure && share_a_group(a, b, {U"*."}));
}

}  // namespace centronics::pdf
