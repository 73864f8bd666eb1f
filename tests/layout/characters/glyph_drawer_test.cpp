#include "layout/characters/glyph_drawer.h"

#include <boost/test/unit_test.hpp>
#include <set>
#include <string>

#include "tests/support/cannot_run.h"

using namespace centronics;

namespace {

std::string picture(const Bitmap* dots) {
  BOOST_REQUIRE(dots != nullptr);
  std::string text;
  for (int y = 0; y < dots->height(); ++y) {
    for (const std::uint8_t dot : dots->row(y)) text += dot != 0 ? '#' : '.';
    text += ' ';
  }
  return text;
}

}  // namespace

BOOST_AUTO_TEST_CASE(boxes_and_blocks_reach_the_edges) {
  GlyphDrawer drawer;
  BOOST_TEST(picture(drawer.draw(U'┼', 5, 5)) == "..#.. ..#.. ##### ..#.. ..#.. ");
  BOOST_TEST(picture(drawer.draw(U'╔', 5, 5)) == "..... .#### .#... .#.## .#.#. ");
  BOOST_TEST(picture(drawer.draw(U'▚', 2, 2)) == "#. .# ");
}

BOOST_AUTO_TEST_CASE(letters_differ_and_stand_on_the_baseline_with_a_gap_after) {
  GlyphDrawer drawer;
  if (drawer.draw(U'Ж', 6, 12) == nullptr) return support::cannot_run("no font has Cyrillic");
  std::set<std::string> seen;
  for (const char32_t letter : std::u32string_view(U"ЖБΩΣčćČĆőöж")) {
    const Bitmap* dots = drawer.draw(letter, 6, 12);
    BOOST_TEST(seen.insert(picture(dots)).second);
    BOOST_TEST(dots->ink_bottom() == 7);
    BOOST_TEST(picture(dots).find("# ") == std::string::npos);
  }
}
