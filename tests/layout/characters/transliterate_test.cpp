#include "layout/characters/transliterate.h"

#include <algorithm>
#include <boost/test/unit_test.hpp>

using namespace centronics;

namespace {

std::string spelt(std::u32string_view text, std::optional<std::string> (*spell)(char32_t)) {
  std::string ascii;
  for (const char32_t character : text) ascii += spell(character).value_or("@");
  return ascii;
}

}  // namespace

BOOST_AUTO_TEST_CASE(look_alikes_never_change_the_meaning) {
  BOOST_TEST(spelt(U"“ﬁ’\u00A0Ａ…•\u00AD\u200B\uFE0F−", look_alike) == "\"fi' A...*-");
  BOOST_TEST(spelt(U"²½é€", look_alike) == "@@@@");
}

BOOST_AUTO_TEST_CASE(other_characters_are_spelt_out) {
  BOOST_TEST(spelt(U"Łódź ß Æ Жук Ψά €5 1½ 10² ≠ ╔═ 日", transliterate) ==
             "Lodz ss AE Zhuk Psa EUR5 1 1/2 10^2 != += @");
}

BOOST_AUTO_TEST_CASE(every_spelling_is_printable_ascii) {
  for (char32_t character = 0; character < 0x20000; ++character) {
    if (const auto spelling = transliterate(character)) {
      BOOST_REQUIRE(!spelling->empty() &&
                    std::ranges::all_of(*spelling, [](char c) { return c >= ' ' && c <= '~'; }));
    }
  }
}
