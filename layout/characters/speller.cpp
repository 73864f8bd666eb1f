#include "layout/characters/speller.h"

#include <utf8proc.h>

#include <array>
#include <string_view>

#include "layout/characters/transliterate.h"
#include "layout/characters/utf8.h"

namespace centronics {
namespace {

constexpr char32_t no_break_space = 0xA0;
constexpr char32_t soft_hyphen = 0xAD;
constexpr char32_t combining_stroke = 0x338;
/// In dots: about a character's cell, in which to ask whether a glyph can be drawn at all.
constexpr int trial_columns = 7;
constexpr int trial_rows = 12;

}  // namespace

Speller::Speller(const PrintSettings& settings, bool doubtful_characters, GlyphDrawer* drawer)
    : overprint_(settings.can_overprint()),
      drawer_(overprint_ && settings.model->has_graphics() ? drawer : nullptr),
      draws_rules_(drawer_ != nullptr && settings.draws_rules()) {
  const char32_t last_code = settings.lower_case ? U'~' : U'_';
  for (char32_t character = U' '; character < sets_.size(); ++character) {
    // The no-break space and the soft hyphen are spelled as on other models.
    const bool has = character <= last_code ||
                     (settings.model->type.latin_1 && character > no_break_space && character != soft_hyphen);
    sets_[character] = settings.model->type.national_sets ? sets_with(character, doubtful_characters)
                       : has                              ? all_sets
                                                          : 0;
  }
}

bool Speller::admit(char32_t character, SetMask& line) const {
  const SetMask sets = sets_of(character) & line;
  if (sets != 0 && !overprint_) line = sets;
  return sets != 0;
}

char32_t Speller::nearest(char32_t ascii, SetMask& line) const {
  if (admit(ascii, line)) return ascii;
  if (ascii >= U'a' && ascii <= U'z') return ascii - U'a' + U'A';
  constexpr std::u32string_view missing = U"#@[\\]^_`{|}~";
  constexpr std::u32string_view stand_ins = U"=A(/)'-'(!)-";
  const std::size_t at = missing.find(ascii);
  return at == std::u32string_view::npos ? U'?' : stand_ins[at];
}

Spelling Speller::substitute(const std::string& ascii, Spelling::Way way, SetMask& line) const {
  Spelling spelling{way};
  for (const char c : ascii) spelling.text += nearest(static_cast<char32_t>(c), line);
  return spelling;
}

char32_t Speller::rule_for(char32_t character) const {
  if (draws_rules_ || character < U'─' || character > U'╿') return 0;
  return static_cast<char32_t>(transliterate(character).value_or("+").front());
}

char32_t Speller::accent_for(char32_t mark) const {
  // Grave, acute, circumflex, tilde, diaeresis, ring, cedilla, comma below, ogonek, low line, and two
  // strokes.
  constexpr std::u32string_view marks =
      U"\u0300\u0301\u0302\u0303\u0308\u030A\u0327\u0326\u0328\u0332\u0337\u0338";
  constexpr std::u32string_view accents = U"`'^~\"°,,,_//";
  const std::size_t at = marks.find(mark);
  return overprint_ && at != std::u32string_view::npos && sets_of(accents[at]) != 0 ? accents[at] : 0;
}

Spelling Speller::spell(char32_t character, SetMask& line) {
  using Way = Spelling::Way;
  if (admit(character, line)) return {Way::type, {character}};
  if (character < 0x80) {
    // A printer with only capitals loses nothing that a reader needs.
    return {character >= U'a' && character <= U'z' ? Way::type : Way::transliterated,
            {nearest(character, line)}};
  }
  if (const auto alike = look_alike(character)) return substitute(*alike, Way::type, line);

  const auto code_point = static_cast<utf8proc_int32_t>(character);
  std::array<utf8proc_int32_t, 4> parts{};
  auto count = utf8proc_decompose_char(code_point, parts.data(), parts.size(), UTF8PROC_DECOMPOSE, nullptr);
  // Unicode does not take these letters apart.
  if (const std::size_t at = std::u32string_view(U"łŁøØ").find(character); at != std::u32string_view::npos) {
    parts = {"lLoO"[at], combining_stroke};
    count = 2;
  }
  if (count == 2 && parts[0] < 0x80) {
    if (const char32_t accent = accent_for(static_cast<char32_t>(parts[1]))) {
      return {Way::overstrike, {nearest(static_cast<char32_t>(parts[0]), line)}, accent};
    }
  }
  if (drawer_ != nullptr && character != replacement_character &&
      drawer_->draw(character, trial_columns, trial_rows) != nullptr) {
    return {.way = Way::drawn, .cells = utf8proc_charwidth(code_point) == 2 ? 2 : 1};
  }
  return substitute(transliterate(character).value_or("?"), Way::transliterated, line);
}

bool is_combining(char32_t character) {
  const auto category = utf8proc_category(static_cast<utf8proc_int32_t>(character));
  return (category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_ME) && !look_alike(character);
}

}  // namespace centronics
