#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <map>
#include <string_view>

#include "encoder/model_350/font.h"

namespace centronics {
namespace {

DotGlyph glyph(int code) { return glyph_350(static_cast<unsigned char>(code)); }

unsigned pins_used(int code) {
  unsigned pins = 0;
  for (const unsigned column : glyph(code)) pins |= column;
  return pins;
}

bool is_visible(int code) { return (code > 0x20 && code < 0x7F) || code > 0xA0; }

}  // namespace

BOOST_AUTO_TEST_SUITE(font_350)

BOOST_AUTO_TEST_CASE(columns_run_left_to_right_with_the_top_pin_in_bit_0) {
  BOOST_TEST(glyph('L') == (DotGlyph{0x7F, 0, 0x40, 0, 0x40, 0, 0x40}));
}

BOOST_AUTO_TEST_CASE(all_of_latin_1_has_ink_and_nothing_else_has) {
  for (int code = 0; code < 256; ++code)
    BOOST_TEST((pins_used(code) != 0) == is_visible(code), "code " << code);
}

BOOST_AUTO_TEST_CASE(no_two_characters_look_alike_but_the_hyphens) {
  std::map<DotGlyph, int> seen;
  for (int code = 0; code < 256; ++code) {
    if (!is_visible(code)) continue;
    BOOST_TEST(seen.emplace(glyph(code), code).first->second == (code == 0xAD ? '-' : code));
  }
}

BOOST_AUTO_TEST_CASE(no_pin_fires_in_adjacent_columns) {
  for (int code = 0; code < 256; ++code) {
    for (std::size_t at = 1; at < 7; ++at)
      BOOST_TEST((glyph(code)[at - 1] & glyph(code)[at]) == 0, "code " << code);
  }
}

BOOST_AUTO_TEST_CASE(letters_and_digits_share_a_baseline_and_their_heights) {
  const auto use = [](std::string_view letters, unsigned pins) {
    return std::ranges::all_of(letters, [&](char letter) { return pins_used(letter) == pins; });
  };
  BOOST_TEST(use("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789bdfhkl", 0x7F));
  BOOST_TEST(use("acemnorsuvwxz", 0x7C));
  BOOST_TEST(use("gpqy", 0xFC));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace centronics
