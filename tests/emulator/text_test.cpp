#include "tests/emulator/jobs.h"

namespace centronics::emulator::test {

BOOST_AUTO_TEST_CASE(each_pitch_fills_the_line_that_the_manual_gives_it) {
  for (const auto& [pitch, columns] :
       {std::pair{"5", 66}, {"6", 79}, {"8", 109}, {"", 132}, {"2", 158}, {"4", 218}}) {
    const std::string line = std::string("\033[") + pitch + "w" + std::string(columns, 'x');
    BOOST_TEST(print_clean(model_351, line + "\r\n").passes == 1);
    BOOST_TEST(breaks(model_351, line + "x\r\n", "13.2 in"));
  }
}

BOOST_AUTO_TEST_CASE(only_the_351_changes_pitch_inside_a_line) {
  BOOST_TEST(near(print_clean(model_351, "A\033[2wBC\r").glyphs.at(2).x, 0.1 + 1.0 / 12));
  BOOST_TEST(breaks(ansi_353, "A\033[2wB\r", "start of a line"));
}

BOOST_AUTO_TEST_CASE(a_line_feed_keeps_the_column) {
  BOOST_TEST(near(print_clean(model_351, "A\nB\r").glyphs.at(1).x, 0.1));
  const Paper paper = print_clean(model_351, "A\n\rB\r");
  BOOST_TEST(near(paper.glyphs.at(1).x, 0));
  BOOST_TEST(paper.inferences.contains("A4"));
}

BOOST_AUTO_TEST_CASE(automatic_line_feed_follows_only_a_line_with_something_in_it) {
  BOOST_TEST(near(print_clean(auto_feed, "\rA\r\r").fed, 1.0 / 6));
  BOOST_TEST(near(print_clean(auto_feed, "A\n").fed, 1.0 / 6));
}

BOOST_AUTO_TEST_CASE(the_last_national_set_applies_to_the_whole_line) {
  BOOST_TEST((text(print_clean(model_351, "\033(R{\033(K{\r\033(B{\r")) == U"ää{"));
  BOOST_TEST(print_clean(model_351, "\033(4~\r").inferences.contains("A11"));
}

BOOST_AUTO_TEST_CASE(the_standard_alternate_set_stays_ascii) {
  BOOST_TEST((text(print_clean(model_351, "\033(A\033)0#\016#\017\r")) == U"£#"));
}

BOOST_AUTO_TEST_CASE(proportional_characters_have_the_widths_of_figure_10_1) {
  const Paper paper = print_clean(model_351, "\016mi\033)4W\017\r");
  BOOST_TEST(near(paper.glyphs.at(2).x, (23 + 9) / 165.0));
  BOOST_TEST(near(paper.glyphs.at(2).width, 2 * 21 / 165.0));
  BOOST_TEST(paper.inferences.contains("A5"));
}

BOOST_AUTO_TEST_CASE(multipass_takes_two_passes_and_differs_by_model) {
  const Paper paper = print_clean({.model = "351-3"}, "\033)1\016A\017\r");
  BOOST_TEST(paper.glyphs.at(0).multipass);
  BOOST_TEST(near(paper.seconds, 2 * (0.1 / 9.35 + 0.075)));
  BOOST_TEST(breaks(model_351, "\033)1", "lacks"));
  BOOST_TEST(breaks({.model = "351-3"}, "\033)5", "lacks"));
}

BOOST_AUTO_TEST_CASE(underline_outlives_the_line_and_covers_spaces) {
  const Paper paper = print_clean(model_351, "\033[4mA\r\n \033[0m B\r");
  BOOST_TEST((text(paper) == U"A B"));
  BOOST_TEST(paper.glyphs.at(1).underlined);
  BOOST_TEST(!paper.glyphs.at(2).underlined);
}

BOOST_AUTO_TEST_CASE(a_tab_goes_to_the_next_stop_or_is_a_space) {
  const Paper paper = print_clean(model_351, "\033[5;11u\tA\tB\tC\r");
  BOOST_TEST(near(paper.glyphs.at(0).x, 0.4));
  BOOST_TEST(near(paper.glyphs.at(1).x, 1));
  BOOST_TEST(near(paper.glyphs.at(2).x, 1.2));
  BOOST_TEST(near(print_clean(model_351, "   \033H\r\tA\r").glyphs.at(0).x, 0.3));
  BOOST_TEST(breaks(model_351, "\033[1;2;3;4;5;6;7;8;9;10;11;12;13;14;15;16u\033[17u", "16 tab stops"));
}

BOOST_AUTO_TEST_CASE(the_352_takes_only_what_the_351_and_353_share) {
  BOOST_TEST(print_clean(model_352, "\033[2w\033[2z\033)0\016A\017\033[3g\t\r").inferences.contains("A12"));
  for (const char* bytes : {"\033[5a", "\033[3w", "\033[3z", "\033)1", "\033)3", "\0334", "A\033[2w\r",
                            "\016\017", "\t\r", "\033[5;5r"}) {
    BOOST_TEST(print(model_352, bytes).broken_rules.size() == 1, bytes);
  }
}

}  // namespace centronics::emulator::test
