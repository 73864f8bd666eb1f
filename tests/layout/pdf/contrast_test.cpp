#include <array>
#include <boost/test/unit_test.hpp>

#include "layout/pdf/glyphs/contrast.h"

using namespace centronics::pdf;

namespace {

using Rgb = std::array<std::uint8_t, 3>;

/// One pixel of one glyph, by the darkness of its text and of its ground.
DrawnPage speck(std::uint8_t text, std::uint8_t ground, const std::u32string& claim = U"x") {
  return {.whole = {.width = 1, .height = 1, .shades = {text}},
          .artwork = {.width = 1, .height = 1, .shades = {ground}},
          .glyphs = {{.text = claim, .right = 5, .baseline = 5, .size = 10}}};
}

bool shows_in_grey(DrawnPage page, const Rgb& text, const Rgb& ground) {
  add_hue_contrast(page, 0, text, ground);
  conceal_faint_text(page);
  return page.whole.shades != page.artwork.shades;
}

}  // namespace

BOOST_AUTO_TEST_CASE(colour_is_asked_for_only_where_it_could_show_lost_text) {
  BOOST_TEST(may_stand_out_by_hue(speck(126, 128)));
  BOOST_TEST(may_stand_out_by_hue(speck(128, 128)));
  BOOST_TEST(may_stand_out_by_hue(speck(7, 0)));
  BOOST_TEST(!may_stand_out_by_hue(speck(255, 128)));
  BOOST_TEST(!may_stand_out_by_hue(speck(0, 0)));
  BOOST_TEST(!may_stand_out_by_hue(speck(255, 255)));
  BOOST_TEST(!may_stand_out_by_hue(speck(128, 128, U" ")));
}

BOOST_AUTO_TEST_CASE(text_that_differs_from_its_ground_only_in_hue_is_kept) {
  BOOST_TEST(shows_in_grey(speck(128, 128), {255, 0, 0}, {0, 128, 255}));
  BOOST_TEST(shows_in_grey(speck(7, 0), {255, 255, 0}, {255, 255, 255}));
}

BOOST_AUTO_TEST_CASE(one_black_on_another_stays_hidden_in_colour) {
  BOOST_TEST(!shows_in_grey(speck(255, 223), {0, 0, 0}, {35, 31, 32}));
  BOOST_TEST(!shows_in_grey(speck(245, 255), {0, 0, 60}, {0, 0, 0}));
}
