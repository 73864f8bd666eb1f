#include "layout/pdf/structure/decoration.h"

#include <boost/test/unit_test.hpp>

#include "tests/layout/pdf/sketch.h"

using namespace centronics::pdf;

namespace {

struct ShadedSketch : support::Sketch {
  void check_all_goes() {
    drop_decoration(page, phrases);
    BOOST_TEST(find_pictures(page.whole).size() == 0U);
    BOOST_TEST((page.artwork.shades == page.whole.shades));
  }

  void check_all_stays() {
    const Image before = page.whole;
    drop_decoration(page, phrases);
    BOOST_TEST((page.whole.shades == before.shades && page.artwork.shades == before.shades));
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(decoration, ShadedSketch)

BOOST_AUTO_TEST_CASE(zebra_stripes_go_even_from_empty_rows) {
  for (int row = 0; row < 8; ++row) {
    if (row % 2 == 0) fill(Rect{30, 30, 370, 46}.moved(0, 16 * row), 25);
    if (row < 5) write(40, 42 + 16 * row, "Paper");
  }
  check_all_goes();
}

BOOST_AUTO_TEST_CASE(an_empty_panel_goes) {
  fill({30, 30, 250, 130}, 40);
  check_all_goes();
}

BOOST_AUTO_TEST_CASE(a_tint_leaves_its_frame_behind) {
  fill({30, 30, 250, 130}, 40);
  frame({30, 30, 250, 130});
  drop_decoration(page, phrases);
  BOOST_TEST(shade_at(100, 100) == 0);
  BOOST_TEST(find_rules(page.artwork, phrases).size() == 4U);
}

BOOST_AUTO_TEST_CASE(a_dark_bar_becomes_bold_words_between_rules) {
  fill({30, 30, 370, 48}, 210);
  write(40, 43, "Item and description");
  write(40, 62, "Paper");
  drop_decoration(page, phrases);
  BOOST_TEST((phrases[0].is_bold() && !phrases[1].is_bold()));
  BOOST_TEST(shade_at(300, 39) == 0);
  const std::vector<Rule> rules = find_rules(page.artwork, phrases);
  BOOST_TEST_REQUIRE(rules.size() == 2U);
  BOOST_TEST((std::abs(rules[0].line.top - 30) < 1 && std::abs(rules[1].line.top - 48) < 1));
  for (const Rule& rule : rules) BOOST_TEST(std::abs(rule.line.width() - 340) < 3);
}

BOOST_AUTO_TEST_CASE(the_pale_bars_of_a_chart_stay) {
  for (int bar = 0; bar < 4; ++bar) fill({50 + 50.0 * bar, 160 - 30.0 * bar, 80 + 50.0 * bar, 200}, 60);
  check_all_stays();
}

BOOST_AUTO_TEST_CASE(dark_bars_with_their_values_on_them_are_no_headings) {
  for (int bar = 0; bar < 3; ++bar) {
    fill({50, 50 + 25.0 * bar, 170 + 60.0 * bar, 68 + 25.0 * bar}, 200);
    write(60, 63 + 25 * bar, "45%");
  }
  check_all_stays();
}

BOOST_AUTO_TEST_CASE(the_keys_of_a_legend_stay) {
  for (int key = 0; key < 3; ++key) {
    fill(Rect{50, 50, 60, 60}.moved(0, 18 * key), 30 + 30 * key);
    write(66, 59 + 18 * key, "North");
  }
  check_all_stays();
}

BOOST_AUTO_TEST_CASE(a_grey_wedge_stays_to_its_palest_step) {
  for (int step = 0; step < 10; ++step) fill(Rect{30, 50, 60, 90}.moved(30 * step, 0), 25 * (step + 1));
  check_all_stays();
}

BOOST_AUTO_TEST_CASE(a_black_box_that_hides_something_stays) {
  write(30, 60, "Account");
  fill({75, 50, 260, 63});
  check_all_stays();
}

BOOST_AUTO_TEST_CASE(a_logo_stays_with_its_letters_and_its_pale_part) {
  fill({30, 30, 80, 80}, 220);
  fill({80, 30, 105, 80}, 50);
  write(42, 62, "EX", 24);
  check_all_stays();
}

BOOST_AUTO_TEST_SUITE_END()
