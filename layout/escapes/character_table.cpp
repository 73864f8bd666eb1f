#include "layout/escapes/character_table.h"

#include <stdexcept>
#include <utility>

namespace centronics::escapes {
namespace {

/// By the parameter of ESC R: the USA, France, Germany, Britain, Denmark, Sweden, Italy, Spain and Japan,
/// which the FX-80 has, and then Norway, Denmark II, Spain II, Latin America and Korea.
constexpr auto national_sets = std::to_array<std::u32string_view>(
    {U"#$@[\\]^`{|}~", U"#$à°ç§^`éùè¨", U"#$§ÄÖÜ^`äöüß", U"£$@[\\]^`{|}~", U"#$@ÆØÅ^`æøå~", U"#¤ÉÄÖÅÜéäöåü",
     U"#$@°\\é^ùàòèì", U"₧$@¡Ñ¿^`¨ñ}~", U"#$@[¥]^`{|}~", U"#¤ÉÆØÅÜéæøåü", U"#$ÉÆØÅÜéæøåü", U"#$á¡Ñ¿é`íñóú",
     U"#$á¡Ñ¿éüíñóú", U"#$@[₩]^`{|}~"});

constexpr std::u32string_view pc_symbols = U" ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

int look_up(const std::map<int, int>& pages, int number) {
  const auto found = pages.find(number);
  return found == pages.end() ? -1 : found->second;
}

}  // namespace

CharacterTable::CharacterTable(std::string encoding) : encoding_(std::move(encoding)) {
  if (!encoding_.empty()) charsets_.try_emplace(encoding_, encoding_);
}

void CharacterTable::reset() {
  nation_ = 0;
  page_ = usual_page;
}

bool CharacterTable::select_nation(int number) {
  if (number >= std::ssize(national_sets)) return false;
  nation_ = number;
  return true;
}

bool CharacterTable::select_page(int number) {
  if (!encoding_.empty()) return true;
  if (number < 0 || (number != italics && charset_of(number) == nullptr)) return false;
  page_ = number;
  return true;
}

Charset* CharacterTable::charset_of(int page) try {
  const std::string name = encoding_.empty() ? "CP" + std::to_string(page) : encoding_;
  Charset& charset = charsets_.try_emplace(name, name).first->second;
  return charset.has_ascii_controls() || !encoding_.empty() ? &charset : nullptr;
} catch (const std::runtime_error&) {
  return nullptr;
}

std::u32string CharacterTable::decode(std::string_view bytes) {
  std::u32string text;
  Charset* charset = page_ == italics ? nullptr : charset_of(page_);
  if (charset != nullptr) {
    while (!bytes.empty()) text += charset->convert(bytes, true);
  }
  for (const char byte : bytes) text += static_cast<char32_t>(byte & 0x7F);
  for (char32_t& character : text) {
    const std::size_t place = nation_ == 0 ? std::u32string_view::npos : national_sets[0].find(character);
    if (place != std::u32string_view::npos) character = national_sets[nation_][place];
    if (character < pc_symbols.size()) character = pc_symbols[character];
    if (character == 0x7F) character = U'⌂';
  }
  return text;
}

int epson_code_page(int number) {
  return look_up({{0, CharacterTable::italics},
                  {1, 437},
                  {3, 850},
                  {6, 855},
                  {7, 860},
                  {8, 863},
                  {9, 865},
                  {10, 852},
                  {11, 857},
                  {12, 862},
                  {14, 866},
                  {15, 869},
                  {24, 861},
                  {44, 858}},
                 number);
}

int receipt_code_page(int number) {
  return look_up(
      {{0, 437}, {2, 850}, {3, 860}, {4, 863}, {5, 865}, {16, 1252}, {17, 866}, {18, 852}, {19, 858}},
      number);
}

}  // namespace centronics::escapes
