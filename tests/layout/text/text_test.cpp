#include "tests/layout/text/fixture.h"

using namespace support;
using namespace std::string_literals;

BOOST_AUTO_TEST_SUITE(plain_text)

BOOST_AUTO_TEST_CASE(text_is_sent_as_characters) {
  BOOST_TEST(TextJob("Hello\n").outcome.out == "\r\x0f\x1b[0m\x1b(B\x1b[1w\x1b[1z\x1b[66tHello\r\n\x0c");
}

BOOST_AUTO_TEST_CASE(files_as_people_save_them_print_alike) {
  const std::string clean = TextJob("café\n\nb\n").outcome.out;
  for (const std::string& saved : {"café\r\n\r\nb\r\n"s, "café\r\rb\r"s, "café\r\r\n\r\r\nb"s,
                                   "\xEF\xBB\xBF"
                                   "café\n\nb\n\x1a"s,
                                   "caf\xE9\n\nb"s, "cafe\xCC\x81\n\nb\n\f"s,
                                   "\xFF\xFE"
                                   "c\0a\0f\0\xE9\0\n\0\n\0b\0"s}) {
    BOOST_TEST(TextJob(saved).outcome.out == clean);
  }
  BOOST_TEST(TextJob("caf\x82\n\nb", "TextEncoding=CP437").outcome.out == clean);
}

BOOST_AUTO_TEST_CASE(a_dos_report_prints_its_boxes) {
  const TextJob job(
      "\xC9\xCD\xCD\xCD\xD1\xCD\xCD\xBB\r\n\xBAth\x82\xB3\x9C"
      "4\xBA\r\n\x1A");
  BOOST_TEST(job.outcome.out == TextJob("╔═══╤══╗\n║thé│£4║\n").outcome.out);
  BOOST_TEST((job.line(1) == U"|thé|£4|" && job.line(0) == U"+===+==+"));
}

BOOST_AUTO_TEST_CASE(a_doubtful_encoding_brings_a_warning_that_naming_it_removes) {
  const TextJob guessed("Due: \xA3 12\n");
  BOOST_TEST((guessed.line(0) == U"Due: £ 12" && guessed.warned("-o TextEncoding=")));
  BOOST_TEST(!TextJob("Due: \xA3 12\n", "TextEncoding=LATIN1").warned(""));
}

BOOST_AUTO_TEST_CASE(padding_prints_nothing_and_brings_no_warning) {
  const TextJob job(
      "Stock\r\nInk\0\0\0"
      "12\0\0\r\n\x1A"s +
      std::string(500, '\0'));
  BOOST_TEST(job.outcome.out == TextJob("Stock\nInk   12\n").outcome.out);
  BOOST_TEST(!job.warned(""));
}

BOOST_AUTO_TEST_CASE(four_full_pages_take_four_forms_with_or_without_form_feeds) {
  const std::string page = repeat("x\n", 66);
  for (const char* model : {"351", "351-3", "352", "353", "703"}) {
    for (const std::string& text : {repeat(page, 4), repeat(page + "\f", 4), repeat("\f" + page, 4)}) {
      BOOST_TEST(std::abs(TextJob(text, "", model).paper.fed - 44) < 1e-9);
    }
  }
}

BOOST_AUTO_TEST_CASE(two_form_feeds_leave_a_blank_form) { BOOST_TEST((TextJob("a\f\fb").line(132) == U"b")); }

BOOST_AUTO_TEST_CASE(one_line_can_use_several_national_sets) {
  for (const char* model : {"351", "353"}) {
    const TextJob job("Größe café £12 {a|b} Smørrebrød", "", model);
    BOOST_TEST((job.line(0) == U"Größe café £12 {a|b} Smørrebrød"));
    BOOST_TEST((job.paper.dots.empty() && !job.warned("") && !job.paper.inferences.contains("A11")));
  }
}

BOOST_AUTO_TEST_CASE(other_accents_are_overstruck_unless_the_doubtful_codes_are_allowed) {
  BOOST_TEST((TextJob("ñê").cells() == decltype(TextJob("").cells()){{{0, 0}, U"n~"}, {{0, 1}, U"e^"}}));
  BOOST_TEST((TextJob("ñ", "DoubtfulCharacters=True").line(0) == U"ñ"));
}

BOOST_AUTO_TEST_CASE(what_the_printer_lacks_is_drawn_in_its_own_cell) {
  const TextJob job("a€b\n");
  BOOST_TEST((job.line(0) == U"a b"));
  const Extent ink(job.paper);
  BOOST_TEST((ink.left > 0.09 && ink.right < 0.21 && ink.bottom < 0.17));
}

BOOST_AUTO_TEST_CASE(with_automatic_line_feed_it_is_transliterated_with_one_warning) {
  const TextJob job("€ ö é €", "AutoLineFeed=True");
  BOOST_TEST((job.line(0) == U"EUR ö e EUR"));
  BOOST_TEST(job.warned("3 characters that the printer cannot show, such as € (U+20AC)"));
  BOOST_TEST(count_of(job.outcome.err, "WARNING") == 1);
}

BOOST_AUTO_TEST_CASE(nroff_and_terminal_styles_become_bold_and_underline) {
  const TextJob nroff("b\bb_\bu c");
  BOOST_TEST(contains(nroff.outcome.out, "b\x1b[4mu\x1b[0m c\rb\r\n"));
  BOOST_TEST(
      TextJob("\x1b[1;31mb\x1b[22;4mu\x1b(B\x1b[m \x1b[38;5;1m\x1b]8;;http://x\x1b\\c\x1b[K").outcome.out ==
      nroff.outcome.out);
}

BOOST_AUTO_TEST_CASE(no_byte_of_the_text_or_the_title_is_a_command) {
  const std::string codes = "a\x13\x7f\x0e\x1b%0\x1b[2z\x1d\x02\x07z";
  const std::string padding = repeat("plain words\n", 40);
  for (const char* model : {"351", "353", "703", "sprinter40"}) {
    const TextJob job(padding + codes, "prettyprint", model, codes + "\nSTATE: x");
    BOOST_TEST(job.paper.dots.empty());
    BOOST_TEST(job.outcome.out.find_first_of("\x13\x7f\x0e\x1d\x02\x07") == std::string::npos);
    BOOST_TEST((job.warned("-o raw") && !contains(job.outcome.err, "\nSTATE")));
  }
}

BOOST_AUTO_TEST_CASE(tabs_and_margins_use_the_printers_own_sequences) {
  const TextJob job("a\tb\nc\n", "TabWidth=4 page-left=72 page-top=72 page-bottom=72");
  BOOST_TEST((job.line(6) == U"          a   b"));
  for (const char* code : {"\x1b[7v\v", "\x1b[7;60r", "\x1b[11;15;", "\ta\tb"})
    BOOST_TEST(contains(job.outcome.out, code));
}

BOOST_AUTO_TEST_CASE(long_lines_wrap_or_are_cut_with_a_warning) {
  const std::string text = repeat("x", 85) + "yz";
  BOOST_TEST((TextJob(text).line(1) == U"yz"));
  BOOST_TEST(TextJob(text, "nowrap").warned("Cut off 2 characters"));
  BOOST_TEST((TextJob(repeat("x", 85) + "\ny").line(1) == U"y"));
}

BOOST_AUTO_TEST_CASE(the_automatic_pitch_fits_a_wide_report) {
  BOOST_TEST(TextJob(repeat("x", 132), "cpi=Auto").line(0, 16.5).size() == 132);
  BOOST_TEST(TextJob(repeat("x", 100), "cpi=Auto").line(0, 12).size() == 100);
  BOOST_TEST(TextJob(repeat("x", 132), "cpi=Auto PageSize=FanFoldUS").line(0).size() == 132);
}

BOOST_AUTO_TEST_CASE(a_missing_pitch_gives_the_nearest_and_a_warning) {
  const TextJob job("abc", "cpi=15");
  BOOST_TEST((job.warned("16.5") && job.line(0, 16.5) == U"abc"));
}

BOOST_AUTO_TEST_CASE(columns_fill_down_then_across) {
  BOOST_TEST(
      (TextJob(repeat("a\n", 66) + "b", "columns=2").line(0) == U"a" + std::u32string(42, U' ') + U"b"));
}

BOOST_AUTO_TEST_CASE(prettyprint_adds_a_heading_and_bold_keywords) {
  const TextJob job("int x; // if", "prettyprint", "351", "a.c");
  BOOST_TEST((job.line(0).starts_with(U"a.c ") && job.line(0).ends_with(U"Page 1")));
  BOOST_TEST((job.cells().at({2, 0}) == U"ii" && job.cells().at({2, 10}) == U"i"));
}

BOOST_AUTO_TEST_CASE(page_ranges_pick_pages) {
  BOOST_TEST((TextJob("a\fb\fc", "page-ranges=2").line(0) == U"b"));
}

BOOST_AUTO_TEST_CASE(an_invalid_byte_prints_as_a_mark) {
  const TextJob job(
      "Größe Größe a\xFF"
      "b");
  BOOST_TEST((job.line(0) == U"Größe Größe a?b" && job.warned("1 invalid byte")));
}

BOOST_AUTO_TEST_CASE(bad_input_is_refused_before_anything_prints) {
  const std::vector<std::array<std::string, 3>> cases{{"\x7f"
                                                       "ELF\2\1\1"s +
                                                           std::string(300, 0),
                                                       "", "text"},
                                                      {"", "", "empty"},
                                                      {"a", "page-left=400 page-right=400", "no room"},
                                                      {"a", "page-top=792", "no room"},
                                                      {"a", "cpi=wide", "cpi"},
                                                      {"a", "TextEncoding=Klingon", "Klingon"}};
  for (const auto& [text, options, words] : cases) {
    const Outcome outcome = run_filter("texttocentronics", "text/plain", text, options);
    check_refused(outcome, words);
    BOOST_TEST(outcome.out.empty());
  }
}

BOOST_AUTO_TEST_SUITE_END()
