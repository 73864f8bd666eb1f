#include "tests/layout/escapes/fixture.h"

using namespace support;

BOOST_AUTO_TEST_SUITE(epson_type)

BOOST_AUTO_TEST_CASE(no_parameter_joins_a_figure_on_any_model) {
  for (const std::string& model : every_model) {
    const CodedJob job(
        "TOTAL ^-11200.50^-0\r\nDUE  ^W1300^W0 EUR\r\nQTY ^E25^F\r\n^A<8>250.00\r\n^!075.00\r\n", "", model);
    BOOST_TEST(job.reading() == "TOTAL 1200.50 DUE 300 EUR QTY 25 250.00 75.00",
               model << ": " << job.reading());
    BOOST_TEST(!contains(job.outcome.err, "WARNING"), job.outcome.err);
  }
}

BOOST_AUTO_TEST_CASE(each_pitch_is_the_nearest_that_the_printer_has) {
  const std::map<std::string, double> cpi{
      {"^P", 10},      {"^M", 12},    {"^g", 16.5},     {"<15>", 16.5},      {"^M<15>", 16.5},
      {"^W1", 5},      {"<14>", 5},   {"^M^W<1>", 6},   {"<15>^<14>", 8.25}, {"^!<1>", 12},
      {"^!<4>", 16.5}, {"^!<33>", 6}, {"<15><18>", 10}, {"<14><20>", 10}};
  for (const auto& [codes, wanted] : cpi) {
    const Word word = CodedJob("^@" + codes + "0123456789\r\n").word("0123456789");
    BOOST_TEST(near(word.right - word.left, 10 / wanted), codes);
  }
  BOOST_TEST(near(CodedJob("^g012\r\n", "", "353").word("012").right, 0.2));
  BOOST_TEST(near(CodedJob("^@<14>wide\r\nplain\r\n").word("plain").right, 0.5));
}

BOOST_AUTO_TEST_CASE(styles_start_and_stop) {
  const CodedJob job("^Ea^F b ^Gc^H ^-<1>d^-<0> ^4e^5 ^!<136>f^!<0> g\r\n");
  for (const std::string bold : {"a", "c", "f"}) BOOST_TEST(job.word(bold).bold, bold);
  for (const std::string underlined : {"d", "e", "f"})
    BOOST_TEST(job.word(underlined).underlined, underlined);
  for (const std::string plain : {"b", "g"})
    BOOST_TEST((!job.word(plain).bold && !job.word(plain).underlined), plain);
}

BOOST_AUTO_TEST_CASE(a_second_pass_or_a_backspace_makes_bold_and_underline) {
  const CodedJob job("^@one two x\b_\r^J<1>one ___\r\n");
  BOOST_TEST(job.reading() == "one two x");
  BOOST_TEST((job.word("one").bold && job.word("two").underlined && job.word("x").underlined));
}

BOOST_AUTO_TEST_CASE(scripts_leave_their_line_or_get_a_warning) {
  const std::string text = "^@\r\n10^S02^T H^S13^TO\r\n";
  const CodedJob job(text);
  BOOST_TEST(near(job.word("10").top - job.word("2").top, 1.0 / 12));
  BOOST_TEST(near(job.word("3").top - job.word("10").top, 1.0 / 12));
  BOOST_TEST(CodedJob(text, "", "703").warned("level with their lines"));
  BOOST_TEST(CodedJob("^S0small print\r\n").word("small").top == 0);
}

BOOST_AUTO_TEST_CASE(national_sets_and_code_pages_give_their_letters) {
  BOOST_TEST((CodedJob("^R<2>[{~^R<3>#^R<0>[\r\n", "", "350").line(0) == U"Ääß£["));
  BOOST_TEST((CodedJob("^@<132><156><196>\r\n", "", "350").line(0) == U"ä£-"));
  BOOST_TEST((CodedJob("^(t<3><0><1><3><0>^t<1><157>\r\n", "", "350").line(0) == U"Ø"));
  BOOST_TEST((CodedJob("^[T<4><0><0><0><3><82><157>\r\n", "", "350").line(0) == U"Ø"));
  BOOST_TEST((CodedJob("^@<228>\r\n", "TextEncoding=CP1252", "350").line(0) == U"ä"));
  BOOST_TEST((CodedJob("<239><187><191>^EGrüße\r\n", "", "350").line(0) == U"Grüße"));
  BOOST_TEST((CodedJob("^EGru<204><136>n\r\n", "", "350").line(0) == U"Grün"));
  BOOST_TEST(CodedJob("^t<0><193><194>\r\n").word("AB").underlined);
}

BOOST_AUTO_TEST_CASE(what_the_head_has_not_printed_can_be_taken_back) {
  BOOST_TEST(CodedJob("^@wrong<24>rightx<127>\r\n").reading() == "right");
}

BOOST_AUTO_TEST_CASE(a_condensed_report_is_no_slower_than_the_same_as_overstruck_text) {
  const std::string row = repeat("Item 12345.67  ", 8) + "  0123456789";
  const std::string total = std::string(120, ' ') + "Total 987.65";
  const CodedJob epson("^@<15>" + repeat(repeat(row + "\r\n", 5) + "^E" + total + "^F\r\n", 10) + "\f");
  const TextJob plain(repeat(repeat(row + "\n", 5) + total + "\r" + total + "\n", 10), "cpi=16.5");
  BOOST_TEST((epson.cells(16.5) == plain.cells(16.5)));
  BOOST_TEST(epson.paper.dots.empty());
  BOOST_TEST(epson.paper.seconds <= plain.paper.seconds);
}

BOOST_AUTO_TEST_SUITE_END()
