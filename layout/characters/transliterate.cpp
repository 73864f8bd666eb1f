#include "layout/characters/transliterate.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <unordered_map>

namespace centronics {
namespace {

/// Entries are parted by spaces. Each is one or more characters, followed by the ASCII for any of them.
constexpr std::u32string_view look_alikes =
    U"‘’‚‛′ʼʹ' “”„‟″ʺ\" ‐‑‒–−﹘﹣⁃- —―-- …... ‥.. •‣◦∙●▪∗* ·⋅․. ×x ⁄∕/ ∖\\ ∣| ∶: ∼˜~ ˆ^ ‹⟨< ›⟩> ‼!! "
    U"ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ﬅﬆst ĳij ĲIJ";

/// Capitals are found through their small letters.
constexpr std::u32string_view spellings =
    U"ßss æae œoe øo þth ðđɖɗd łl ħh ıi ȷj ĸk ŋng ŧt ƒf əɛe ɔo ʒzh ƀɓb ƙk ɲn "
    U"αa βb γg δd εηe ζz θth ιi κk λl μm µu νn ξx οωo πp ρr σςs τt υy φph χch ψps "
    U"аa бb вv гґg дd еэe ёyo жzh зz иіi йыy кk лl мm нn оo пp рr сs тt уўu фf хkh цts чch шsh щshch ъ\" ь' "
    U"юyu яya "
    U"єye їyi ђdj јj љlj њnj ћc џdzh ѕdz "
    U"€EUR £GBP ¥JPY ¢c ¤$ ₹INR ₽RUB ₩KRW ₪ILS ₺TRY ₴UAH ₫VND ₱PHP ₦NGN ฿THB ₿BTC ₣FRF ₤ITL ₧Pts "
    U"§S ¶P °deg ¡! ¿? ©(C) ®(R) ™(TM) «≪<< »≫>> †+ ‡++ ‰o/oo ¦| ¨\" ´' ¸, ¯‾- ‗_ ‖|| 、, 。. 「『[ 」』] "
    U"←<- →-> ↔<-> ↑▲△^ ↓▼▽v ↕| ⇐<= ⇒=> ⇔<=> ↦|-> ⟵<-- ⟶--> ↵<-' ►▶▸❯> ◄◀◂❮< ➔➜➡-> "
    U"±+/- ∓-/+ ÷/ ≤<= ≥>= ≠!= ≈≃≅~= ≡== ∞inf √sqrt ∑sum ∏prod ∫int ∂d ∆Delta ¬~ ⌐- ∧/\\ ∨\\/ ∩n ∪U ∈in ∅{} "
    U"✓✔v ✗✘✕x ☐[_] ☑☒[x] ★☆◆♦* ○◯◊◇o ■□▬# ☺:-) ☹:-( ♭b ♯# \uFFFD?";

using Table = std::unordered_map<char32_t, std::string>;

Table parse(std::u32string_view text) {
  Table table;
  while (!text.empty()) {
    const std::u32string_view entry = text.substr(0, text.find(' '));
    const auto ascii = std::ranges::find_if(entry, [](char32_t c) { return c < 0x80; });
    std::string spelling;
    std::for_each(ascii, entry.end(), [&](char32_t c) { spelling += static_cast<char>(c); });
    std::for_each(entry.begin(), ascii, [&](char32_t c) { table.emplace(c, spelling); });
    text.remove_prefix(std::min(entry.size() + 1, text.size()));
  }
  return table;
}

std::optional<std::string> find(const Table& table, char32_t character) {
  const auto entry = table.find(character);
  return entry == table.end() ? std::nullopt : std::optional(entry->second);
}

bool among(char32_t character, std::u32string_view set) {
  return set.find(character) != std::u32string_view::npos;
}

char box_or_block(char32_t character) {
  if (among(character, U"─━┄┅┈┉╌╍╴╶╸╺╼╾▔")) return '-';
  if (among(character, U"│┃┆┇┊┋╎╏║╵╷╹╻╽╿▏▕")) return '|';
  switch (character) {
    case U'═': return '=';
    case U'╱': return '/';
    case U'╲': return '\\';
    case U'╳': return 'X';
    case U'▁': return '_';
    case U'░': return '.';
    case U'▒': return ':';
    default: return character < 0x2580 ? '+' : '#';
  }
}

std::optional<std::string> spell_directly(char32_t character) {
  static const Table table = parse(spellings);
  if (auto alike = look_alike(character)) return alike;
  if (character >= 0x2500 && character < 0x25A0) return std::string(1, box_or_block(character));
  if (auto spelling = find(table, character)) return spelling;
  auto spelling = find(table, utf8proc_tolower(static_cast<utf8proc_int32_t>(character)));
  if (spelling) {
    const std::size_t capitals = among(character, U"ÆŒẞ") ? 2 : 1;
    for (std::size_t at = 0; at < capitals; ++at)
      (*spelling)[at] = static_cast<char>(utf8proc_toupper((*spelling)[at]));
  }
  return spelling;
}

std::optional<std::string> spell_parts(char32_t character) {
  std::array<utf8proc_int32_t, 18> parts{};  // The longest decomposition is U+FDFA's.
  const auto code = static_cast<utf8proc_int32_t>(character);
  const auto count =
      utf8proc_decompose_char(code, parts.data(), parts.size(),
                              static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT), nullptr);
  if (count < 1 || count > std::ssize(parts)) return std::nullopt;
  // Without these, 10² and 10₂ would read as 102, 10⁻³ as a difference, and 1½ as 11/2.
  const auto kind = utf8proc_get_property(code)->decomp_type;
  const auto category = utf8proc_category(code);
  const bool digit_or_sign = category == UTF8PROC_CATEGORY_NO || category == UTF8PROC_CATEGORY_SM;
  std::string spelling;
  if (digit_or_sign && kind == UTF8PROC_DECOMP_TYPE_SUPER) spelling = "^";
  if (digit_or_sign && kind == UTF8PROC_DECOMP_TYPE_SUB) spelling = "_";
  if (kind == UTF8PROC_DECOMP_TYPE_FRACTION) spelling = " ";
  for (utf8proc_ssize_t at = 0; at < count; ++at) {
    if (parts[at] == 0x338) {
      spelling.insert(0, "!");  // A stroke through a sign negates it.
    } else if (utf8proc_category(parts[at]) != UTF8PROC_CATEGORY_MN) {
      const auto part = spell_directly(parts[at]);
      if (!part) return std::nullopt;
      spelling += *part;
    }
  }
  if (spelling == " " || spelling == "!") return std::nullopt;
  return spelling;
}

}  // namespace

std::optional<std::string> look_alike(char32_t character) {
  static const Table table = parse(look_alikes);
  constexpr char32_t full_width_offset = U'！' - U'!';
  if (character >= U'！' && character <= U'～') character -= full_width_offset;
  if (character >= ' ' && character <= '~') return std::string(1, static_cast<char>(character));
  if (character > 0x10FFFF) return std::nullopt;
  const auto category = utf8proc_category(static_cast<utf8proc_int32_t>(character));
  if (category == UTF8PROC_CATEGORY_ZS) return " ";
  const bool selector = (character >= 0xFE00 && character <= 0xFE0F) ||
                        (character >= 0xE0100 && character <= 0xE01EF) ||
                        among(character, U"\u034F\u180B\u180C\u180D");
  // Arabic number signs and their kin are format characters that have ink.
  const bool inked = (character >= 0x600 && character <= 0x605) || among(character, U"\u06DD\u070F\u08E2");
  if (selector || (category == UTF8PROC_CATEGORY_CF && !inked)) return "";
  return find(table, character);
}

std::optional<std::string> transliterate(char32_t character) {
  if (character > 0x10FFFF) return std::nullopt;
  auto spelling = spell_directly(character);
  if (!spelling) spelling = spell_parts(character);
  if (spelling && spelling->empty()) return std::nullopt;
  return spelling;
}

}  // namespace centronics
