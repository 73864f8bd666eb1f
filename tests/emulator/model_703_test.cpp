#include <stdexcept>

#include "tests/emulator/jobs.h"

namespace centronics::emulator::test {
namespace {

const Setup model_703{.model = "703"};

}  // namespace

BOOST_AUTO_TEST_CASE(cr_feeds_a_factory_703_only_after_a_line) {
  const Paper paper = print_clean(model_703, "A\r\r B\r\n");
  BOOST_TEST(near(paper.glyphs.at(1).x, 0.1));
  BOOST_TEST(near(paper.glyphs.at(1).y, 1.0 / 6));
  BOOST_TEST(near(paper.fed, 3.0 / 6));
  BOOST_TEST(near(print_clean({.model = "703", .auto_line_feed = false}, "A\r_\r").fed, 0));
}

BOOST_AUTO_TEST_CASE(the_703_moves_paper_before_an_unprinted_line) {
  for (const char* job : {"A\n\r", "A\v\r", "A\f\r", "A\037\021\r"}) {
    BOOST_TEST(breaks(model_703, job, "before the line is printed"));
  }
  BOOST_TEST(near(print(model_703, "A\n\r").glyphs.at(0).y, 1.0 / 6));
}

BOOST_AUTO_TEST_CASE(lower_case_needs_the_larger_rom) {
  BOOST_TEST(breaks(model_703, "`\r", "lower-case ROM"));
  BOOST_CHECK(text(print_clean({.model = "703", .lower_case_rom = true}, "a~\r")) == U"a~");
}

BOOST_AUTO_TEST_CASE(the_703_prints_at_its_fitted_pitch_and_switched_spacing) {
  const Paper paper =
      print_clean({.model = "703", .fitted_pitch = 15, .switched_lines_per_inch = 8}, "ABC\r");
  BOOST_TEST(near(paper.glyphs.at(2).x, 2.0 / 15));
  BOOST_TEST(near(paper.fed, 1.0 / 8));
  BOOST_TEST(near(paper.seconds, 3.0 / 180 + 0.075 + 1.0 / 8 / 6));
  BOOST_CHECK_THROW(make_printer({.model = "703", .fitted_pitch = 16.5}), std::invalid_argument);
  BOOST_CHECK_THROW(make_printer({.model = "703", .switched_lines_per_inch = 0}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(so_elongates_one_line_of_at_most_66_on_the_703) {
  const Paper paper = print_clean(model_703, std::string(66, 'X') + "\016\rY\r");
  BOOST_TEST(near(paper.glyphs.at(65).x, 13));
  BOOST_TEST(near(paper.glyphs.at(66).width, 0.1));
  BOOST_TEST(breaks(model_703, "\016" + std::string(67, 'X') + "\r", "longer than 66"));
}

BOOST_AUTO_TEST_CASE(a_full_buffer_prints_by_itself_on_the_703) {
  const std::string full(132, 'X');
  BOOST_TEST(print_clean(model_703, full).glyphs.size() == 132);
  BOOST_TEST(near(print_clean(model_703, full + "\rY\r").fed, 2.0 / 6));
  BOOST_TEST(near(print_clean(model_703, full + "Y\r").glyphs.back().y, 1.0 / 6));
  BOOST_TEST(breaks({.model = "703", .auto_line_feed = false}, full + "Y\r", "longer than 132"));
}

BOOST_AUTO_TEST_CASE(the_703_has_default_stops_until_its_vfu_is_loaded) {
  BOOST_TEST(near(print_clean(model_703, "\n\v\v").fed, 2));
  BOOST_TEST(near(print_clean(model_703, "A\r\f\f").fed, 22));
  const std::string load = "\035A@@@B@@@\036";
  const Paper paper = print_clean(model_703, load + "\vA\r\f\037\002\037\023");
  BOOST_TEST(near(paper.glyphs.at(0).y, 2.0 / 6));
  BOOST_TEST(near(paper.fed, 9.0 / 6));
  BOOST_TEST(near(paper.form_length.value_or(0), 4.0 / 6));
  BOOST_TEST(paper.inferences.contains("A8"));
}

BOOST_AUTO_TEST_CASE(the_703_slews_at_15_inches_a_second) {
  BOOST_TEST(near(print_clean(model_703, "\f").seconds, 11.0 / 15));
}

BOOST_AUTO_TEST_CASE(the_703_reports_what_it_cannot_obey) {
  BOOST_TEST(breaks(model_703, "\037\002", "not loaded"));
  BOOST_TEST(breaks(model_703, "\035A@\036\v", "not loaded"));
  BOOST_TEST(breaks(model_703, "\035A\036", "malformed"));
  BOOST_TEST(breaks(model_703, "\035\036", "no line"));
  BOOST_TEST(breaks(model_703, "\035A@", "inside a sequence"));
  BOOST_TEST(breaks(model_703, "\t", "does not know"));
  BOOST_TEST(breaks(model_703, "\023", "deselects"));
  BOOST_TEST(breaks(model_703, "A", "unprinted"));
  BOOST_TEST(print(model_703, "A\177\r").glyphs.empty());
}

BOOST_AUTO_TEST_CASE(a_703_job_is_explained) {
  BOOST_TEST(listed(model_703, "\035A@@@\036\016HI\r\037\001") ==
             "0 GS: load the VFU with a form of 2 lines\n6 SO: elongate this line\n7 text: \"HI\"\n"
             "9 CR: print the line and feed\n10 US SOH: skip to VFU channel 1, at line 1\n");
}

BOOST_AUTO_TEST_CASE(the_703_takes_any_bytes_in_any_pieces) { check_any_pieces(model_703); }

}  // namespace centronics::emulator::test
