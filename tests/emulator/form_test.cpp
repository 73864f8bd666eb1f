#include "tests/emulator/jobs.h"

namespace centronics::emulator::test {

BOOST_AUTO_TEST_CASE(a_form_feed_after_a_full_form_wastes_a_sheet) {
  BOOST_TEST(near(print_clean(model_351, std::string(65, '\n') + "\f").fed, 11));
  BOOST_TEST(near(print_clean(model_351, std::string(66, '\n') + "\f").fed, 22));
}

BOOST_AUTO_TEST_CASE(a_form_starts_at_the_current_line_and_is_counted_in_lines) {
  const Paper paper = print_clean(model_351, "\n\033[24t\033[2z\f\033[66t");
  BOOST_TEST(near(paper.fed, 1.0 / 6 + 3));
  BOOST_TEST(near(paper.form_length.value_or(0), 4));
  BOOST_TEST(breaks(model_351, "\033[193t", "1 to 192"));
}

BOOST_AUTO_TEST_CASE(a_line_feed_on_the_bottom_margin_goes_to_the_next_top_margin) {
  const Paper paper = print_clean(model_351, "\033[12t\033[3;4rA\r\nB\r\nC\r");
  BOOST_TEST(near(paper.glyphs.at(0).y, 2.0 / 6));
  BOOST_TEST(near(paper.glyphs.at(2).y, 14.0 / 6));
  BOOST_TEST(breaks(model_351, "\033[;67r", "margins"));
}

BOOST_AUTO_TEST_CASE(graphics_and_line_spacing_clear_the_margins) {
  BOOST_TEST(near(print_clean(model_351, "\033[1;2r\033%0\017\n\n").fed, 2.0 / 6));
  BOOST_TEST(near(print_clean(model_351, "\033[1;2r\033[2z\n\n").fed, 2.0 / 8));
}

BOOST_AUTO_TEST_CASE(a_vertical_tab_goes_to_the_next_stop_or_the_next_form) {
  BOOST_TEST(near(print_clean(model_351, "\033[6;16;26;36v\v\v").fed, 15.0 / 6));
  BOOST_TEST(near(print_clean(model_351, "\033[6v\033[4g\v").fed, 11));
}

BOOST_AUTO_TEST_CASE(a_subscript_moves_half_a_line_once_and_ends_at_the_next_feed) {
  const Paper paper = print_clean(model_351, "H\033K\033K2\033LO\033K\r\nx\r");
  BOOST_TEST(near(paper.glyphs.at(1).x, 0.1));
  BOOST_TEST(near(paper.glyphs.at(1).y, 1.0 / 12));
  BOOST_TEST(near(paper.glyphs.at(2).y, 0));
  BOOST_TEST(near(paper.glyphs.at(3).y, 1.0 / 6));
}

BOOST_AUTO_TEST_CASE(only_cut_sheets_feed_backwards) {
  BOOST_TEST(near(print_clean(cut_sheets, "\n\n\n\n\n\n\n\033[6T").fed, 1.0 / 6));
  BOOST_TEST(breaks(cut_sheets, "\n\033[2T", "top of the sheet"));
  BOOST_TEST(breaks(model_351, "\n\033[1T", "fanfold"));
}

BOOST_AUTO_TEST_CASE(paper_moves_faster_by_form_than_by_line) {
  BOOST_TEST(near(print_clean(model_351, "\f").seconds, 11.0 / 8));
  BOOST_TEST(near(print_clean(model_351, std::string(66, '\n')).seconds, 11.0 / 6));
}

}  // namespace centronics::emulator::test
