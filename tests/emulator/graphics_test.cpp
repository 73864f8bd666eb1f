#include "tests/emulator/jobs.h"

namespace centronics::emulator::test {

BOOST_AUTO_TEST_CASE(a_column_is_six_pins_with_bit_0_on_top) {
  const Paper paper = print_clean(model_351, "\033%0! @\r\017");
  BOOST_REQUIRE(paper.dots.size() == 2);
  BOOST_TEST(near(paper.dots[0].y, 0));
  BOOST_TEST(near(paper.dots[1].x, 2.0 / 66));
  BOOST_TEST(near(paper.dots[1].y, 5.0 / 72));
  BOOST_TEST(paper.inferences.contains("A1"));
}

BOOST_AUTO_TEST_CASE(a_graphics_feed_is_six_dot_rows) {
  const Paper paper = print_clean(model_351, "\033%0!\r\n!\r\n\017");
  BOOST_TEST(near(paper.dots.at(1).y, 6.0 / 72));
  BOOST_TEST(!paper.inferences.contains("A3"));
  BOOST_TEST(breaks(model_351, "\033[2z\033%0\n\n\017", "6 lpi"));
}

BOOST_AUTO_TEST_CASE(leaving_graphics_half_way_down_a_line_rests_on_an_inference) {
  const Paper paper = print_clean(model_351, "\033%0\n\017A\r\f");
  BOOST_TEST(paper.inferences.contains("A3"));
  BOOST_TEST(near(paper.glyphs.at(0).y, 1.0 / 12));
  BOOST_TEST(near(paper.fed, 11));
}

BOOST_AUTO_TEST_CASE(the_872nd_column_forces_a_carriage_return) {
  const std::string full = "\033%0" + std::string(872, '!');
  BOOST_TEST(near(print_clean(model_351, full + "\n!\r\n\017").dots.back().x, 0));
  BOOST_TEST(near(print_clean(auto_feed, full + "!\r\017").dots.back().y, 1.0 / 12));
  BOOST_TEST(near(print_clean(auto_feed, full + "\r!\r\017").dots.back().y, 1.0 / 12));
  BOOST_TEST(breaks(model_351, full + "!\r\017", "13.2 in"));
}

BOOST_AUTO_TEST_CASE(a_cut_sheet_takes_twelve_inches) {
  print_clean(cut_sheets, "\033%0" + std::string(792, '!') + "\r\017");
  BOOST_TEST(breaks(cut_sheets, "\033%0" + std::string(793, '!') + "\r\017", "12 in"));
}

BOOST_AUTO_TEST_CASE(variable_spacing_in_graphics_rests_on_an_inference) {
  const Paper paper = print_clean(model_351, "\033%0\033[165a!\r\017");
  BOOST_TEST(near(paper.dots.at(0).x, 0.5));
  BOOST_TEST(paper.inferences.contains("A6"));
}

BOOST_AUTO_TEST_CASE(a_second_pass_can_lie_between_the_columns_of_the_first) {
  const std::string full(871, '!');
  const std::string job = "\033%0" + full + "\r\033[2a" + full + "\r\017";
  for (const char* const model : {"351", "351-3"}) {
    const Paper paper = print_clean({.model = model}, job);
    BOOST_TEST(near(paper.dots.at(871).x, 2.0 / 330));
    BOOST_TEST(near(paper.dots.back().x, 870.0 / 66 + 2.0 / 330));
    BOOST_TEST(near(paper.fed, 0));
    BOOST_TEST(paper.inferences.contains("A6"));
  }
}

BOOST_AUTO_TEST_CASE(one_way_graphics_pay_for_the_way_back) {
  const std::string band = std::string(66, '_') + "\r\n";
  const double both_ways = 2 * (1 / 7.5 + 0.075 + 1.0 / 12 / 6);
  BOOST_TEST(near(print_clean(model_351, "\033%1" + band + band + "\017").seconds, both_ways));
  BOOST_TEST(near(print_clean(model_351, "\033%0" + band + band + "\017").seconds, both_ways + 1.0 / 20));
}

BOOST_AUTO_TEST_CASE(graphics_refuse_what_is_not_a_column) {
  BOOST_TEST(breaks(model_351, "\033%0a\r\017", "above 0x5F"));
  BOOST_TEST(breaks(model_351, "\033%0\033[2w\017", "ignores"));
  BOOST_TEST(breaks(model_351, "A\033%0!\r\017", "entered before"));
  BOOST_TEST(breaks(model_351, "\033%0!\017", "left before"));
}

}  // namespace centronics::emulator::test
