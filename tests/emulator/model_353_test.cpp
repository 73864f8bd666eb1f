#include "tests/emulator/jobs.h"

namespace centronics::emulator::test {

BOOST_AUTO_TEST_CASE(so_elongates_one_whole_line_in_703_mode) {
  const Paper paper = print_clean(factory_353, "A\016B\r\nC\r");
  BOOST_TEST(near(paper.glyphs.at(0).width, 0.2));
  BOOST_TEST(near(paper.glyphs.at(1).x, 0.2));
  BOOST_TEST(near(paper.glyphs.at(2).width, 0.1));
  BOOST_TEST(breaks(factory_353, std::string(67, 'x') + "\016\r", "widened"));
}

BOOST_AUTO_TEST_CASE(esc_3_and_esc_4_invoke_the_sets_in_703_mode) {
  const Paper paper = print_clean(factory_353, "\033)1\0333A\0334B\r");
  BOOST_TEST(paper.glyphs.at(0).multipass);
  BOOST_TEST(!paper.glyphs.at(1).multipass);
  BOOST_TEST(paper.inferences.contains("A7"));
}

BOOST_AUTO_TEST_CASE(si_and_esc_4_together_leave_graphics_in_either_mode) {
  print_clean(factory_353, "\033%0\017\0334");
  print_clean(ansi_353, "\033%0\017\0334");
  BOOST_TEST(breaks(factory_353, "\033%0\017", "ends in graphics"));
  BOOST_TEST(breaks(ansi_353, "\033%0\0334", "ends in graphics"));
}

BOOST_AUTO_TEST_CASE(the_353_has_more_pitches_and_factory_tabs) {
  const Paper paper = print_clean(ansi_353, "\033[9w\033[5z\tA\r\n");
  BOOST_TEST(near(paper.glyphs.at(0).x, 8.0 / 15));
  BOOST_TEST(near(paper.fed, 1.0 / 3));
}

BOOST_AUTO_TEST_CASE(a_partial_underline_takes_the_353_two_passes) {
  BOOST_TEST(print_clean(ansi_353, "A\033[4mB\033[m\r").passes == 2);
  BOOST_TEST(print_clean(ansi_353, "\033[4mAB\033[m\r").passes == 1);
}

BOOST_AUTO_TEST_CASE(the_vfu_sets_the_form_and_its_stops) {
  const std::string load = "\035A@@@B@@@@@@@\036";
  BOOST_TEST(near(print_clean(factory_353, load + "\037\002").fed, 2.0 / 6));
  BOOST_TEST(near(print_clean(factory_353, load + "\v\f").fed, 1));
  BOOST_TEST(near(print_clean(factory_353, "\037\023").fed, 3.0 / 6));
  BOOST_TEST(print_clean(factory_353, load).inferences.contains("A8"));
  BOOST_TEST(breaks(factory_353, "\037\002", "not loaded"));
  BOOST_TEST(breaks(factory_353, "\035A\036", "malformed"));
  BOOST_TEST(breaks(ansi_353, load, "does not know"));
}

BOOST_AUTO_TEST_CASE(a_loaded_character_prints_its_own_dots) {
  const Paper paper = print_clean(ansi_353, "\033[02x              !            (\033) @\016 !\"\017\r");
  BOOST_REQUIRE(paper.dots.size() == 2);
  BOOST_TEST(paper.glyphs.empty());
  BOOST_TEST(near(paper.dots[0].x, 0.1));
  BOOST_TEST(near(paper.dots[1].x, 0.16));
  BOOST_TEST(near(paper.dots[1].y, 7.0 / 72));
  BOOST_TEST(paper.inferences.contains("A9"));
}

BOOST_AUTO_TEST_CASE(a_loaded_character_must_not_have_adjacent_dots) {
  BOOST_TEST(breaks(ansi_353, "\033[01x! !           ", "adjacent"));
  BOOST_TEST(breaks(ansi_353, "\033[01x!A", "malformed"));
  BOOST_TEST(breaks(ansi_353, "\033[97x", "malformed"));
}

}  // namespace centronics::emulator::test
