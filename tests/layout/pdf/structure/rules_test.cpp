#include <boost/test/unit_test.hpp>

#include "layout/pdf/structure/strokes.h"
#include "layout/pdf/structure/text_lines.h"
#include "tests/layout/pdf/sketch.h"

using namespace centronics::pdf;

namespace {

struct RuledSketch : support::Sketch {
  [[nodiscard]] std::vector<Rule> rules() const { return find_rules(page.artwork, phrases); }

  /// The page has the four sides of this box, as one frame, and no ink besides.
  void check_is_frame(const Rect& box, double tolerance) {
    const std::vector<Rule> found = rules();
    BOOST_TEST_REQUIRE(found.size() == 4U);
    BOOST_TEST(std::ranges::count(found, true, &Rule::upright) == 2);
    for (const Rule& rule : found) {
      BOOST_TEST(rule.frame == found.front().frame);
      const Rect line = rule.upright ? rule.line.transposed() : rule.line;
      const Rect wanted = rule.upright ? box.transposed() : box;
      BOOST_TEST(std::abs(line.left - wanted.left) <= tolerance);
      BOOST_TEST(std::abs(line.right - wanted.right) <= tolerance);
      BOOST_TEST(std::min(std::abs(line.top - wanted.top), std::abs(line.top - wanted.bottom)) <= tolerance);
    }
    erase_rules(found, page.artwork, page.whole);
    BOOST_TEST(find_pictures(page.whole).size() == 0U);
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(rules, RuledSketch)

BOOST_AUTO_TEST_CASE(a_stroke_is_thin_straight_and_long) {
  fill({20, 20, 200, 21});
  fill({20, 40, 200, 50});
  fill({20, 70, 24, 70.5});
  for (int step = 0; step < 400; ++step) fill(Rect{20, 100, 20.5, 100.5}.moved(step / 4.0, step / 16.0));
  fill({300, 20, 301, 200});
  const ShadeMap map(page.artwork, 0.5);
  const std::vector<Rect> level = find_strokes(map, false);
  const std::vector<Rect> upright = find_strokes(map, true);
  BOOST_TEST_REQUIRE((level.size() == 1 && upright.size() == 1));
  BOOST_TEST((level[0].left == 20 && level[0].right == 200 && level[0].middle() == 20.5));
  BOOST_TEST((upright[0].top == 20 && upright[0].bottom == 200 && upright[0].centre() == 300.5));
}

BOOST_AUTO_TEST_CASE(a_dotted_a_dashed_a_double_and_a_pale_line_are_one_rule_each) {
  for (int x = 20; x < 220; x += 2) fill(Rect{0, 20, 1, 21}.moved(x, 0));
  for (int x = 20; x < 220; x += 8) fill(Rect{0, 60, 5, 60.5}.moved(x, 0));
  for (const double y : {100, 102}) fill({20, y, 220, y + 0.5});
  fill({20, 140, 220, 140.5}, 30);
  const std::vector<Rule> found = rules();
  BOOST_TEST_REQUIRE(found.size() == 4U);
  for (const Rule& rule : found) BOOST_TEST((!rule.upright && rule.line.width() > 195));
  BOOST_TEST(found[0].frame != found[1].frame);
}

BOOST_AUTO_TEST_CASE(small_lettering_that_is_drawn_is_no_rule_but_a_heavy_line_and_large_dots_are) {
  // Noughts, 5 points tall.
  for (int x = 20; x < 80; x += 4) frame(Rect{0, 20, 2.5, 24.5}.moved(x, 0));
  for (int y = 150; y < 210; y += 4) frame(Rect{300, 0, 304.5, 2.5}.moved(0, y));
  BOOST_TEST(rules().size() == 0U);

  fill({20, 60, 220, 65});
  for (int x = 20; x < 220; x += 5) {
    fill(Rect{0, 101, 4, 103}.moved(x, 0));
    fill(Rect{1, 100, 3, 104}.moved(x, 0));
  }
  BOOST_TEST(rules().size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_frame_with_round_corners_is_four_rules_that_meet) {
  frame({50, 50, 250, 120}, 8);
  write(70, 90, "Deliver to");
  check_is_frame({50, 50, 250, 120}, 0.5);
}

BOOST_AUTO_TEST_CASE(a_double_frame_is_four_rules_too) {
  frame({50, 50, 250, 120});
  frame({52, 52, 248, 118});
  write(70, 90, "Deliver to");
  check_is_frame({51, 51, 249, 119}, 0.5);
}

BOOST_AUTO_TEST_CASE(the_rules_of_a_table_run_through_their_crossings) {
  for (const double x : {50, 150}) {
    for (const double y : {50, 70, 90}) frame({x, y, x + 100, y + 20});
  }
  const std::vector<Rule> found = rules();
  BOOST_TEST(found.size() == 7U);
  for (const Rule& rule : found) {
    BOOST_TEST(std::abs(rule.upright ? rule.line.height() - 60 : rule.line.width() - 200) < 0.5);
    BOOST_TEST(rule.frame == 0U);
  }
}

BOOST_AUTO_TEST_CASE(a_barcode_has_no_rules) {
  double x = 50;
  for (int bar = 0; bar < 40; ++bar) {
    fill({x, 50, x + 1 + bar % 3, 90});
    x += 2 + bar % 3 + bar * 7 % 4;
  }
  BOOST_TEST(rules().size() == 0U);
}

BOOST_AUTO_TEST_CASE(a_tick_box_has_none) {
  frame({50, 50, 62, 62});
  write(68, 60, "Paid");
  BOOST_TEST(rules().size() == 0U);
}

BOOST_AUTO_TEST_CASE(the_axes_and_the_grid_of_a_chart_are_none_but_a_line_further_off_is) {
  fill({50, 50, 50.5, 200});
  for (const double y : {60, 95, 130, 165, 200}) fill({50, y, 300, y + 0.5});
  for (int bar = 0; bar < 4; ++bar) fill({70 + 55.0 * bar, 170 - 25.0 * bar, 100 + 55.0 * bar, 200}, 160);
  fill({20, 270, 380, 270.5});
  const std::vector<Rule> found = rules();
  BOOST_TEST_REQUIRE(found.size() == 1U);
  BOOST_TEST(std::abs(found[0].line.top - 270) < 0.5);
}

BOOST_AUTO_TEST_CASE(a_line_through_words_strikes_them_out_and_is_no_rule) {
  write(50, 100, "was 1,048.00 now 936.00");
  fill({70, 97, 110, 97.5});
  BOOST_TEST(rules().size() == 0U);
  lift_text_lines(page.artwork, phrases[0]);
  for (const Word& word : phrases[0].words)
    BOOST_TEST(word.struck_out == (support::text_of(word) == "1,048.00"));
  BOOST_TEST(find_pictures(page.artwork).size() == 0U);
}

BOOST_AUTO_TEST_CASE(a_line_as_long_as_its_words_underlines_them_and_a_longer_one_is_a_rule) {
  write(50, 100, "Terms");
  fill({50, 101.5, 75, 102});
  write(50, 150, "Total");
  fill({20, 151.5, 300, 152});
  for (Phrase& phrase : phrases) lift_text_lines(page.artwork, phrase);
  BOOST_TEST((phrases[0].words[0].underlined && !phrases[1].words[0].underlined));
  BOOST_TEST(rules().size() == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
