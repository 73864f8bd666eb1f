#include "layout/characters/national_sets.h"

#include <algorithm>
#include <array>
#include <bit>
#include <string_view>

namespace centronics {
namespace {

struct NationalSet {
  Country country;
  /// What it has at the twelve codes in which the sets differ.
  std::u32string_view characters;
  /// A question mark under each that is inference A11.
  std::string_view doubts;
};

// From the 351 manual's self-test print and figure 10-2, with ISO 646.
constexpr std::array<NationalSet, 8> sets{{
    {Country::usa, U"#@[\\]^_`{|}~", "............"},
    {Country::britain, U"£@[\\]^_`{|}~", "............"},
    {Country::germany, U"#§ÄÖÜ^_`äöüß", "............"},
    {Country::france, U"£à°ç§^_`éùè¨", "...........?"},
    {Country::sweden, U"#ÉÄÖÅÜ_`äöåü", ".....?.?...."},
    {Country::denmark, U"#@ÆØÅÜ_`æøåü", ".....?......"},
    {Country::italy, U"£§°é|^_ùàòèì", "...??......."},
    {Country::spain, U"£§¡Ñ¿áé`íñóú", ".....??.????"},
}};

/// Every character of the sets is in Latin-1.
constexpr std::array<SetMask, 256> make_masks(bool doubtful) {
  std::array<SetMask, 256> masks{};
  for (char32_t character = U' '; character <= U'~'; ++character) masks[character] = all_sets;
  for (const char32_t character : sets.front().characters) masks[character] = 0;
  for (std::size_t set = 0; set < sets.size(); ++set) {
    for (std::size_t at = 0; at < sets[set].characters.size(); ++at) {
      if (doubtful || sets[set].doubts[at] != '?')
        masks[sets[set].characters[at]] |= static_cast<SetMask>(1 << set);
    }
  }
  return masks;
}

constexpr std::array masks{make_masks(false), make_masks(true)};

/// Figures 10-1 and 10-2 of the 351 manual, by width in dots. Every other character is 15 wide.
constexpr std::array<std::pair<int, std::u32string_view>, 13> widths{{
    {7, U" !,.:;¡"},
    {9, U"()Iilìí"},
    {10, U"'[]`"},
    {11, U"fjt"},
    {12, U"\"_crs{}ç§"},
    {13, U"?aekovxz|àáäåèéóöø¿"},
    {14, U"JLgßò"},
    {16, U"/BCU\\"},
    {17, U"ADHNOQVXYÄÅÑÖØÜ¨"},
    {19, U"@"},
    {20, U"æ"},
    {21, U"%MWwÆ"},
    {23, U"m"},
}};

}  // namespace

SetMask sets_with(char32_t character, bool doubtful) {
  return character < 256 ? masks[doubtful ? 1 : 0][character] : 0;
}

Country choose_set(SetMask mask) {
  return mask == all_sets ? Country::any : sets.at(std::countr_zero(mask)).country;
}

char code_of(char32_t character, Country country) {
  const std::size_t at = std::ranges::find(sets, country, &NationalSet::country)->characters.find(character);
  return static_cast<char>(sets.front().characters.at(at));
}

Ticks proportional_width(char32_t character) {
  constexpr Ticks dot{40};
  const auto* found = std::ranges::find_if(
      widths, [&](const auto& row) { return row.second.find(character) != std::u32string_view::npos; });
  return dot * (found == widths.end() ? 15 : found->first);
}

}  // namespace centronics
