#pragma once

#include <string_view>

namespace centronics {

/// The character that a glyph's name stands for: "comma", "eacute", "uni20AC", "f_i" or "one.oldstyle". It
/// knows the names of Latin text. 0 for any other, and for a variant that reads differently, as "two.sups".
char32_t character_named(std::string_view name);

/// Whether it has a suffix, or joins several names. No standard name does.
bool is_variant_name(std::string_view name);

/// Whether it is of the Basic Multilingual Plane, and is no control code, surrogate or private character.
bool is_meaningful(char32_t character);

}  // namespace centronics
