#include "tests/emulator/jobs.h"

namespace centronics::emulator::test {
namespace {

const Setup sprinter{.model = "sprinter40"};
constexpr double dot = 1.0 / 72;
constexpr double line = 10 * dot;

std::string rows(std::size_t count, char byte) { return std::string().append(count * 40, byte); }

}  // namespace

BOOST_AUTO_TEST_CASE(a_sprinter_character_fills_a_cell_of_7_by_10_dots) {
  const Paper paper = print_clean(sprinter, "A b\rCD\022");
  BOOST_TEST(near(paper.glyphs.at(1).x, 14 * dot));
  BOOST_TEST(near(paper.glyphs.at(1).width, 7 * dot));
  BOOST_TEST(near(paper.glyphs.at(2).x, 38 * 7 * dot));
  BOOST_TEST(near(paper.glyphs.at(2).y, line));
  BOOST_TEST(paper.inferences.contains("A10"));
}

BOOST_AUTO_TEST_CASE(a_pair_of_different_line_ends_counts_once) {
  for (const char* job : {"A\r", "A\n", "A\r\n", "A\n\r", "A\022\n", "A\022\r"}) {
    BOOST_TEST(near(print_clean(sprinter, job).fed, line));
  }
  for (const char* job : {"A\r\r", "A\n\n", "A\r\n\n", "A\r\n\r\n", "A\r \n", "A\r\023\004\n"}) {
    BOOST_TEST(near(print_clean(sprinter, job).fed, 2 * line));
  }
}

BOOST_AUTO_TEST_CASE(the_sprinter_drops_characters_past_the_fortieth) {
  BOOST_TEST(print_clean(sprinter, rows(1, 'x') + "\r").glyphs.size() == 40);
  BOOST_TEST(print(sprinter, rows(2, 'x') + "\r").glyphs.size() == 40);
  BOOST_TEST(breaks(sprinter, rows(1, 'x') + "y\r", "longer than 40"));
}

BOOST_AUTO_TEST_CASE(the_sprinter_feeds_by_count_at_its_set_speed) {
  BOOST_TEST(near(print_clean(sprinter, "\v\r").fed, 13 * line));
  BOOST_TEST(near(print_clean(sprinter, "\021\024\f").fed, 8 * line));
  BOOST_TEST(near(print_clean(sprinter, "\f\023\002\f").seconds, 2 + 4));
  BOOST_TEST(breaks(sprinter, "\0232", "speed"));
  BOOST_TEST(breaks(sprinter, std::string{'\v', '\0'}, "1 to 127"));
  BOOST_TEST(breaks(sprinter, "A\f\r", "before the line is printed"));
  BOOST_TEST(breaks(sprinter, "\v", "inside a sequence"));
}

BOOST_AUTO_TEST_CASE(automatic_fanfold_skips_six_lines_of_each_page) {
  const Setup fanfold{.model = "sprinter40", .auto_fanfold = true};
  const Paper paper = print_clean(fanfold, "\021\010A\rB\rC\r\f");
  BOOST_TEST(near(paper.glyphs.at(2).y, 8 * line));
  BOOST_TEST(near(paper.fed, 16 * line));
  BOOST_TEST(near(print_clean(fanfold, "A\r\f").fed, 11));
}

BOOST_AUTO_TEST_CASE(sprinter_graphics_start_two_rows_down_with_bit_6_leftmost) {
  const Paper paper = print_clean(sprinter, "\a\100" + std::string(38, '\0') + "\001");
  BOOST_REQUIRE(paper.dots.size() == 2);
  BOOST_TEST(near(paper.dots[0].x, 0));
  BOOST_TEST(near(paper.dots[0].y, 2 * dot));
  BOOST_TEST(near(paper.dots[1].x, 279 * dot));
  BOOST_TEST(near(paper.fed, 3 * dot));
}

BOOST_AUTO_TEST_CASE(only_a_pause_ends_a_block) {
  const auto printer = make_printer(sprinter);
  printer->receive("\a" + rows(1, '\r'));
  printer->pause();
  printer->receive("A");
  printer->pause();
  printer->receive("\r");
  printer->end_job();
  BOOST_TEST(broken_rules(printer->paper()) == "");
  BOOST_TEST(printer->paper().dots.size() == 120);
  BOOST_TEST(near(printer->paper().glyphs.at(0).y, 3 * dot));
  BOOST_TEST(breaks(sprinter, "\a" + rows(1, '\r') + "A\r", "mid-row"));
  BOOST_TEST(breaks(sprinter, "A\a", "before the line of text"));
  BOOST_TEST(breaks(sprinter, "\a" + rows(1, '\x80'), "above 0x7F"));
}

BOOST_AUTO_TEST_CASE(the_limit_on_black_follows_the_speed) {
  print_clean(sprinter, "\a" + rows(4, 0x7F) + rows(4, 0) + rows(4, 0x7F));
  BOOST_TEST(breaks(sprinter, "\a" + rows(4, 0x7F) + rows(3, 0) + rows(1, 1), "50%"));
  print_clean(sprinter, "\023\003\a" + rows(5, 0x7F));
  BOOST_TEST(breaks(sprinter, "\023\003\a" + rows(6, 0x7F), "67%"));
  print_clean(sprinter, "\023\002\a" + rows(53, 0x7F));
  BOOST_TEST(breaks(sprinter, "\023\002\a" + rows(54, 0x7F), "75%"));
}

BOOST_AUTO_TEST_CASE(black_is_counted_across_blocks) {
  const auto printer = make_printer(sprinter);
  printer->receive("\a" + rows(3, 0x7F));
  printer->pause();
  printer->receive("\a" + rows(3, 0x7F));
  BOOST_TEST(broken_rules(printer->paper()) == "8 rows are more than 50% black at 4 lines a second; ");
}

BOOST_AUTO_TEST_CASE(a_pause_mark_in_a_file_ends_a_block_and_is_not_sent) {
  const std::string job = "\a" + rows(1, 1) + "\x10\x04\x10\x04" + std::string(34, '\0') + "A\r";
  const Paper paper = print_clean(sprinter, job);
  BOOST_TEST(paper.dots.size() == 40U);
  BOOST_TEST(near(paper.glyphs.at(0).y, 3 * dot));
  BOOST_TEST(listed(sprinter, job)
                 .ends_with("41 pause mark: not sent: a pause ends the graphics\n"
                            "79 text: \"A\"\n80 CR: print the line and feed\n"));
}

BOOST_AUTO_TEST_CASE(a_pause_mark_counts_only_in_a_file_and_where_a_row_would_begin) {
  const std::string mark = "\x10\x04\x10\x04";
  BOOST_TEST(print_clean(sprinter, "\a\1" + mark + std::string(35, '\0')).dots.size() == 5U);
  BOOST_TEST(breaks(sprinter, mark, "control code"));
  const auto printer = make_printer(sprinter);
  printer->receive("\a" + mark + std::string(36, '\0'));
  BOOST_TEST(printer->paper().dots.size() == 4U);
}

BOOST_AUTO_TEST_CASE(a_sprinter_job_is_explained) {
  BOOST_TEST(
      listed(sprinter, "Hi\r\n\v\101\a" + rows(2, 1)) ==
      "0 text: \"Hi\"\n2 CR: print the line and feed\n3 LF: no effect, as the second of a pair\n"
      "4 VT 65: feed 65 lines\n6 BEL: enter graphics, until a pause\n7 graphics: 2 rows, 80 black dots\n");
}

BOOST_AUTO_TEST_CASE(the_sprinter_takes_any_bytes_in_any_pieces) { check_any_pieces(sprinter); }

}  // namespace centronics::emulator::test
