#include "emulator/ansi/character_sets.h"

#include <algorithm>

namespace centronics::emulator::ansi {
namespace {

constexpr std::string_view national_codes = "#@[\\]^_`{|}~";

constexpr std::array<NationalSet, 8> national_sets = {{
    {'B', "USA", U"#@[\\]^_`{|}~", ""},
    {'A', "Britain", U"£@[\\]^_`{|}~", ""},
    {'R', "France", U"£à°ç§^_`éùè¨", "~"},
    {'K', "Germany", U"#§ÄÖÜ^_`äöüß", ""},
    {'1', "Italy", U"£§°é|^_ùàòèì", "\\]"},
    {'2', "Sweden and Finland", U"#ÉÄÖÅÜ_`äöåü", "^`"},
    {'3', "Denmark and Norway", U"#@ÆØÅÜ_`æøåü", "^"},
    {'4', "Spain", U"£§¡Ñ¿áé`íñóú", "^_{|}~"},
}};

constexpr Typeface primary{.name = "primary"};

// 351 manual, 10.3 and B.3; 353 specification, 3.4.3.14. The standard alternate set is US ASCII (11.3).
constexpr std::array<Typeface, 10> typefaces = {{
    {.key = '0', .name = "standard alternate", .national = false},
    {.key = '1', .name = "both-way multipass", .multipass = true},
    {.key = '2', .name = "one-way multipass", .multipass = true, .one_way = true},
    {.key = '3', .name = "proportional", .proportion = 1},
    {.key = '4', .name = "expanded proportional", .proportion = 2},
    {.key = '5', .name = "both-way multipass proportional", .proportion = 1, .multipass = true},
    {.key = '6',
     .name = "one-way multipass proportional",
     .proportion = 1,
     .multipass = true,
     .one_way = true},
    {.key = '7', .name = "both-way expanded multipass", .proportion = 2, .multipass = true},
    {.key = '8', .name = "one-way expanded multipass", .proportion = 2, .multipass = true, .one_way = true},
    {.key = '@', .name = "RAM", .national = false, .from_ram = true},
}};

constexpr std::array<int, 95> ascii_widths = {
    7,  7,  12, 15, 15, 21, 15, 10, 9,  9,  15, 15, 7,  15, 7,  16,  // SP to /
    15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 7,  7,  15, 15, 15, 13,  // 0 to ?
    19, 17, 16, 16, 17, 15, 15, 15, 17, 9,  14, 15, 14, 21, 17, 17,  // @ to O
    15, 17, 15, 15, 15, 16, 17, 21, 17, 17, 15, 10, 16, 10, 15, 12,  // P to _
    10, 13, 15, 12, 15, 13, 11, 14, 15, 9,  11, 13, 9,  23, 15, 13,  // ` to o
    15, 15, 12, 12, 11, 15, 13, 21, 13, 15, 13, 12, 13, 12, 15};

struct WidthGroup {
  int width;
  std::u32string_view characters;
};

constexpr std::array<WidthGroup, 9> national_widths = {{{7, U"¡"},
                                                        {9, U"ìí"},
                                                        {12, U"ç§"},
                                                        {13, U"àáäåéèöóø¿"},
                                                        {14, U"ßò"},
                                                        {15, U"£°ùúüÉñ"},
                                                        {17, U"¨ÄÅÖØÜÑ"},
                                                        {20, U"æ"},
                                                        {21, U"Æ"}}};

}  // namespace

char32_t NationalSet::character(char code) const {
  const std::size_t index = national_codes.find(code);
  return index == std::string_view::npos ? static_cast<char32_t>(code) : substitutes[index];
}

const NationalSet& usa() { return national_sets.front(); }

const NationalSet* find_national_set(char key) {
  const auto found = std::ranges::find(national_sets, key, &NationalSet::key);
  return found == national_sets.end() ? nullptr : &*found;
}

const Typeface& primary_typeface() { return primary; }

const Typeface* find_typeface(char key) {
  const auto found = std::ranges::find(typefaces, key, &Typeface::key);
  return found == typefaces.end() ? nullptr : &*found;
}

int proportional_width(char32_t character) {
  for (const WidthGroup& group : national_widths) {
    if (group.characters.find(character) != std::u32string_view::npos) return group.width;
  }
  return ascii_widths.at(character - U' ');
}

void RamSet::load(std::string_view nibbles, RuleLog& log) {
  patterns_ = {};
  for (std::size_t i = 0; i < nibbles.size(); i += 2) {
    Pattern& pattern = patterns_.at(i / bytes_per_ram_character);
    const std::size_t column = i % bytes_per_ram_character / 2;
    const std::size_t upper = log.is_other("A9") ? 1 : 0;
    pattern[column] =
        static_cast<std::uint8_t>((nibbles[i + upper] & 0x0F) | (nibbles[i + 1 - upper] & 0x0F) << 4);
    // The head cannot fire a pin twice in a row at text speed (351 manual, 11.3).
    if (column > 0 && (pattern[column] & pattern[column - 1]) != 0) {
      log.broke("a loaded character fires a pin in adjacent columns");
    }
  }
}

}  // namespace centronics::emulator::ansi
