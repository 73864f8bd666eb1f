#include "tests/layout/escapes/fixture.h"

using namespace support;

BOOST_AUTO_TEST_SUITE(epson_motion)

BOOST_AUTO_TEST_CASE(tabs_margins_and_moves_put_words_in_their_columns) {
  const std::map<std::string, double> places{{"a\t", 0.8},
                                             {"^D<5><20><0>\t\t", 2},
                                             {"^l<10>\r", 1},
                                             {"^l<10>^D<5><0>\t", 1.5},
                                             {"^$<90><0>", 1.5},
                                             {"a^\\<120><0>", 1.1},
                                             {"^$<120><0>^\\<196><255>", 1.5},
                                             {"^M^l<12>^P\r", 1},
                                             {"^l<10>^@", 0}};
  for (const auto& [codes, left] : places)
    BOOST_TEST(near(CodedJob("^@" + codes + "word\r\n").word("word").left, left), codes);
  BOOST_TEST(CodedJob("^@^Q<4>abcdef\r\n").reading() == "abcd ef");
}

BOOST_AUTO_TEST_CASE(condensed_columns_line_up_whether_spaced_or_tabbed) {
  for (const std::string model : {"350", "351", "353"}) {
    const CodedJob job("^@<15>" + std::string(96, ' ') + "one\r\n" + std::string(12, '\t') + "two\r\n", "",
                       model);
    BOOST_TEST(near(job.word("one").left, job.word("two").left), model);
  }
}

BOOST_AUTO_TEST_CASE(lines_stand_within_a_fiftieth_of_an_inch_of_where_they_were_asked_for) {
  const std::map<std::string, double> tops{{"^0\n\n\n\n", 0.5},
                                           {"^A<24>\n", 1.0 / 3},
                                           {"^3<54>\n\n", 0.5},
                                           {"^J<108>", 0.5},
                                           {"^1" + repeat("\n", 12), 7.0 / 6},
                                           {"^0^2\n", 1.0 / 6},
                                           {"^B<6><12><0>\v\v", 2},
                                           {"^b<1><3><0>^/<1>\v", 0.5},
                                           {"^J<216>^j<108>", 0.5}};
  for (const auto& [codes, top] : tops)
    BOOST_TEST(near(CodedJob("^@top\r" + codes + "word\r\n").word("word").top, top), codes);
}

BOOST_AUTO_TEST_CASE(the_ibm_differs_where_its_manual_says) {
  BOOST_TEST(near(CodedJob("top^A<36>^2\r\nword\r\n").word("word").top, 0.5));
  BOOST_TEST(near(CodedJob("top^A<36>\r\nword\r\n", "EscapeCodes=IBM").word("word").top, 1.0 / 6));
  BOOST_TEST(near(CodedJob("^:012345<18>0\r\n").word("0123450").right, 0.6));
  BOOST_TEST(near(CodedJob("^X<11><70>\rword\r\n").word("word").left, 1));
  BOOST_TEST(near(CodedJob("^D<11><0>\tword\r\n", "EscapeCodes=IBM").word("word").left, 1));
  BOOST_TEST(near(CodedJob("^5<1>top\rword\n").word("word").top, 1.0 / 6));
  BOOST_TEST(CodedJob("^\\<2><0>ab^<94>c\r\n", "EscapeCodes=IBM").reading() == "abc");
}

BOOST_AUTO_TEST_CASE(the_jobs_length_of_form_is_kept_unless_it_would_leave_the_known_folds) {
  BOOST_TEST(near(CodedJob("^@^C<0><4>one\ftwo\f").word("two").top, 4));
  const CodedJob halves("^@^C<33>one\ftwo\fthree\f", "LoadedForm=Letter");
  BOOST_TEST((near(halves.word("two").top, 5.5) && near(halves.paper.fed, 22)));
  const CodedJob other("^@^C<0><12>one\ftwo\f", "LoadedForm=Letter");
  BOOST_TEST((near(other.word("two").top, 11) && other.warned("LoadedForm")));
  BOOST_TEST(near(CodedJob("^@^C<6>^N<2>a\nb\nc\nd\ne\n").word("e").top, 1));
}

BOOST_AUTO_TEST_CASE(any_kind_of_line_end_gives_the_same_paper) {
  for (const std::string end : {"\n", "\r", "\n\r"})
    BOOST_TEST((try_coded(("^@^Eone^F" + end).append("two").append(end)).out ==
                try_coded("^@^Eone^F\r\ntwo\r\n").out));
}

BOOST_AUTO_TEST_CASE(no_form_is_wasted) {
  for (const std::string& text :
       {"^@\f" + repeat("line\r\n", 66) + "\f", std::string("^@line\r\n\f\f^@\r\n")})
    BOOST_TEST(near(CodedJob(text).paper.fed, 11));
  BOOST_TEST(near(CodedJob("^@one\f\ftwo").word("two").top, 22));
}

BOOST_AUTO_TEST_CASE(crowded_lines_are_all_printed_and_none_over_another) {
  for (const std::string& model : every_model) {
    const CodedJob job("^@^A<8>" + repeat("LINE\r\n", 99), "", model);
    BOOST_TEST(words_on(job.paper).size() == 99U, model);
    check_nothing_is_struck_over(job.paper, 1.0 / 12);
  }
  BOOST_TEST(CodedJob("^@^0" + repeat("LINE\r\n", 88), "", "703").warned("takes more forms"));
}

BOOST_AUTO_TEST_CASE(a_line_past_the_edge_wraps_or_is_cut_with_a_warning) {
  const std::string text = "^@" + std::string(85, 'x') + "end\r\n";
  const CodedJob wrapped(text);
  BOOST_TEST((wrapped.word("end").left == 0 && wrapped.warned("wrapped")));
  BOOST_TEST(CodedJob(text, "wrap=False").warned("Cut off 3"));
}

BOOST_AUTO_TEST_CASE(endless_paper_is_refused_before_any_moves) {
  for (const std::string& feeds : {repeat("\f", 30), repeat("^J<255>", 300), repeat("\n", 2000)}) {
    const Outcome outcome = try_coded("^@start" + feeds + "end");
    check_refused(outcome, "20 ft of blank paper");
    BOOST_TEST(outcome.out.empty());
  }
  check_refused(try_coded("^@" + repeat("x\f", 10001)), "more than 10000 forms");
}

BOOST_AUTO_TEST_SUITE_END()
