#include "filters/pdf/glyph_names.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace centronics {
namespace {

/// Names, each followed by a space, and their characters in the same order.
struct Names {
  std::string_view names;
  std::u32string_view characters;

  [[nodiscard]] char32_t find(std::string_view name) const {
    std::string_view rest = names;
    for (const char32_t character : characters) {
      const std::size_t end = rest.find(' ');
      if (rest.substr(0, end) == name) return character;
      rest.remove_prefix(end + 1);
    }
    return 0;
  }
};

constexpr std::array whole_names{
    Names{"zero one two three four five six seven eight nine ", U"0123456789"},
    Names{"space exclam quotedbl numbersign dollar percent ampersand quotesingle ", U" !\"#$%&'"},
    Names{"parenleft parenright asterisk plus comma hyphen period slash colon semicolon ", U"()*+,-./:;"},
    Names{"less equal greater question at bracketleft backslash bracketright ", U"<=>?@[\\]"},
    Names{"asciicircum underscore grave braceleft bar braceright asciitilde ", U"^_`{|}~"},
    Names{"quoteleft quoteright quotesinglbase quotedblleft quotedblright quotedblbase ", U"‘’‚“”„"},
    Names{"guillemotleft guillemotright exclamdown questiondown endash emdash ellipsis bullet ", U"«»¡¿–—…•"},
    Names{"cent sterling yen Euro section paragraph copyright registered trademark degree ", U"¢£¥€§¶©®™°"},
    Names{"minus plusminus multiply divide periodcentered dagger daggerdbl ", U"−±×÷·†‡"},
    Names{"germandbls AE ae OE oe Oslash oslash Lslash lslash Eth eth Thorn thorn dotlessi ",
          U"ßÆæŒœØøŁłÐðÞþı"},
    Names{"ff fi fl ffi ffl f_f f_i f_l f_f_i f_f_l ", U"ﬀﬁﬂﬃﬄﬀﬁﬂﬃﬄ"},
};

constexpr Names accents{
    "grave acute circumflex tilde macron breve dotaccent dieresis ring hungarumlaut caron "
    "cedilla ogonek ",
    U"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327\u0328"};

/// Styles of figures, ligatures and other shapes, which read as the plain character does.
constexpr std::array<std::string_view, 14> plain_suffixes{"alt",         "case",     "fitted", "lf",  "liga",
                                                          "lnum",        "oldstyle", "onum",   "osf", "pnum",
                                                          "taboldstyle", "tf",       "tnum",   "tosf"};

/// "uni20AC" or "u20AC".
char32_t numbered(std::string_view name) {
  constexpr std::size_t digits = 4;
  if (!name.starts_with('u')) return 0;
  name.remove_prefix(name.starts_with("uni") ? 3 : 1);
  unsigned number = 0;
  const char* end = name.data() + name.size();
  if (name.size() != digits || std::from_chars(name.data(), name.data() + name.size(), number, 16).ptr != end)
    return 0;
  return is_meaningful(number) ? number : 0;
}

/// "e" or "eacute".
char32_t letter(std::string_view name) {
  const char first = name.empty() ? '\0' : name.front();
  if ((first < 'A' || first > 'Z') && (first < 'a' || first > 'z')) return 0;
  if (name.size() == 1) return static_cast<char32_t>(first);
  std::array<utf8proc_int32_t, 2> parts{first, static_cast<utf8proc_int32_t>(accents.find(name.substr(1)))};
  if (parts[1] == 0 || utf8proc_normalize_utf32(parts.data(), 2, UTF8PROC_COMPOSE) != 1) return 0;
  return static_cast<char32_t>(parts[0]);
}

}  // namespace

char32_t character_named(std::string_view name) {
  if (const std::size_t dot = name.find('.'); dot != std::string_view::npos) {
    if (std::ranges::find(plain_suffixes, name.substr(dot + 1)) == plain_suffixes.end()) return 0;
    name = name.substr(0, dot);
  }
  if (name.empty()) return 0;
  if (const char32_t character = letter(name)) return character;
  for (const Names& names : whole_names) {
    if (const char32_t character = names.find(name)) return character;
  }
  return numbered(name);
}

bool is_variant_name(std::string_view name) { return name.find_first_of("._") != std::string_view::npos; }

bool is_meaningful(char32_t character) {
  if (character > 0xFFFF) return false;
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(character));
  return category != UTF8PROC_CATEGORY_CC && category != UTF8PROC_CATEGORY_CS &&
         category != UTF8PROC_CATEGORY_CO && category != UTF8PROC_CATEGORY_CN;
}

}  // namespace centronics
