#include "tests/layout/text/fixture.h"
#include "tests/support/temp_folder.h"

using namespace support;

BOOST_AUTO_TEST_SUITE(text_on_each_model)

BOOST_AUTO_TEST_CASE(each_model_calls_up_its_own_multipass_type) {
  BOOST_TEST(contains(TextJob("a", "Typeface=Multipass", "351").outcome.out,
                      "\x1b)6\x0e"
                      "a"));
  BOOST_TEST(contains(TextJob("a", "Typeface=Multipass cpi=5 PrintDirection=BothWays", "351").outcome.out,
                      "\x1b)7\x0e"));
  BOOST_TEST(contains(TextJob("a", "Typeface=Multipass", "351-3").outcome.out,
                      "\x1b)2\x0e"
                      "a"));
  BOOST_TEST(contains(TextJob("a", "Typeface=Multipass", "353").outcome.out,
                      "\x1b)2\x1b"
                      "3a"));
  BOOST_TEST(contains(TextJob("a", "Typeface=Multipass CommandSet=ANSI", "353").outcome.out,
                      "\x1b)2\x0e"
                      "a"));
}

BOOST_AUTO_TEST_CASE(proportional_type_wraps_by_width_and_keeps_tabs_in_line) {
  const TextJob wide(repeat("m", 70), "Typeface=Proportional");
  BOOST_TEST(std::ranges::count_if(wide.paper.glyphs, [](const auto& glyph) { return glyph.y == 0; }) == 60);
  for (const auto& glyph : TextJob("il\tx\nmw\tx", "Typeface=Proportional").paper.glyphs) {
    if (glyph.character == U'x') BOOST_TEST(std::abs(glyph.x - 0.8) < 0.004);
  }
}

BOOST_AUTO_TEST_CASE(a_factory_703_gets_capitals_and_counted_line_feeds) {
  BOOST_TEST(TextJob("ab\n\nc", "PageSize=3.5x1", "703").outcome.out == "AB\r\nC\r\n\n\n");
  BOOST_TEST(
      TextJob("ab", "PageSize=3.5x1 CharacterROM=Full AutoLineFeed=False EndOfJob=Stay", "703").outcome.out ==
      "\rab\r\n");
}

BOOST_AUTO_TEST_CASE(a_703_elongates_whole_lines_of_the_pitch_that_it_was_built_for) {
  BOOST_TEST(contains(TextJob("ab", "cpi=5", "703").outcome.out,
                      "\x0e"
                      "AB\r"));
  BOOST_TEST(TextJob(repeat("x", 110), "FittedPitch=12", "703").line(0, 12).size() == 102);
  BOOST_TEST(std::abs(TextJob(repeat("x\n", 88), "LineSwitch=8", "703").paper.fed - 11) < 1e-9);
}

BOOST_AUTO_TEST_CASE(the_vertical_format_unit_holds_the_form) {
  for (const char* model : {"703", "353"}) {
    const TextJob job("A\n\n\n\n\n\nB\fC", "VerticalFormatUnit=True PageSize=4x1.5", model);
    BOOST_TEST(contains(job.outcome.out,
                        "\x1d"
                        "C@@@@@@@@@@@B@@@@@\x1e"));
    BOOST_TEST(contains(job.outcome.out, "\x1fU"));
    BOOST_TEST((job.line(6) == U"B" && job.line(9) == U"C" && job.paper.fed == 3));
  }
  check_refused(
      run_filter("texttocentronics", "text/plain", "a", "VerticalFormatUnit CommandSet=ANSI", "353"),
      "703 mode");
}

BOOST_AUTO_TEST_CASE(page_mode_brackets_blocks_that_fit_the_buffer) {
  const std::string bytes = TextJob(repeat(repeat("x", 80) + "\n", 200), "PageMode=True", "353").outcome.out;
  BOOST_TEST((bytes.starts_with('\x02') && bytes.ends_with('\x03')));
  for (std::size_t at = 0; at < bytes.size(); at = bytes.find('\x03', at) + 1)
    BOOST_TEST(bytes.find('\x03', at) - at < 4096);
}

BOOST_AUTO_TEST_CASE(a_font_file_is_loaded_into_the_353) {
  const TempFolder folder;
  // A PSF1 font of 256 solid glyphs, eight rows high.
  const std::string font =
      folder.write("solid.psf", std::string("\x36\x04\x00\x08", 4) + std::string(2048, '\xff'));
  const TextJob job("Aä", "DownloadFont=" + font, "353");
  BOOST_TEST(contains(job.outcome.out, "\x1b[96x"));
  BOOST_TEST(contains(job.outcome.out,
                      "\x1b) @\x1b"
                      "3A"));
  check_refused(run_filter("texttocentronics", "text/plain", "a", "DownloadFont=/dev/zero", "353"),
                "BDF or PSF");
}

BOOST_AUTO_TEST_CASE(the_sprinter_wraps_at_forty_and_feeds_to_the_tearing_edge) {
  BOOST_TEST(TextJob(repeat("x", 41) + "\n\ny", "", "sprinter40").outcome.out ==
             repeat("x", 40) + "\rx\r\v\x01y\r\v\x08");
}

BOOST_AUTO_TEST_CASE(the_sprinter_prints_flush_right_and_gets_its_speed_back) {
  BOOST_TEST(TextJob("ab", "Alignment=Right PrintSpeed=2 EndOfJob=Stay", "sprinter40").outcome.out ==
             "\x13\x02"
             "ab\x12\x13\x04");
}

BOOST_AUTO_TEST_CASE(the_sprinter_keeps_to_fanfold_forms) {
  BOOST_TEST(std::abs(TextJob(repeat("x\f", 100), "InputSlot=Tractor", "sprinter40").paper.fed - 1100) <
             0.07);
}

BOOST_AUTO_TEST_CASE(a_703_built_for_15_cpi_does_not_elongate_by_default) {
  BOOST_TEST(near(TextJob("A\n", "FittedPitch=15", "703").paper.glyphs.at(0).width, 1.0 / 15));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(carriage_returns)

namespace {

void check_prints_as(const std::string& text, const std::string& same, const std::string& options = "") {
  const TextJob job(text, options);
  BOOST_TEST(job.outcome.out == TextJob(same, options).outcome.out);
  BOOST_TEST(!job.warned(""), job.outcome.err);
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_lone_cr_underlines_and_emboldens) {
  for (const char* end : {"\n", "\r\n", "\r\r\n", "\n\r"}) {
    check_prints_as(std::string("A B\r___") + end + end + "SUM 12\r    12" + end + "__\rab" + end,
                    "\x1b[4mA B\x1b[m\n\nSUM \x1b[1m12\x1b[m\n\x1b[4mab\n");
  }
  check_prints_as("AB\r__\n", "\x1b[4mAB\n");
  check_prints_as("A_B\r___\nx", "\x1b[4mA_B\x1b[m\nx");
  check_prints_as("AB\rAB\rAB\rAB\rAB\rAB\r__\nx\n", "\x1b[1;4mAB\x1b[m\nx\n");
}

BOOST_AUTO_TEST_CASE(a_second_pass_fills_blanks_and_strikes_out) {
  check_prints_as("Name\r\t12\n0\r/\n", "Name\t12\n0\b/\n");
  check_prints_as("il\tx\r__\t_\ny\n", "\x1b[4mil\x1b[m\t\x1b[4mx\x1b[m\ny\n", "Typeface=Proportional");
  check_prints_as("漢q\u0301z\r   _\ny\n", "漢q\u0301\x1b[4mz\x1b[m\ny\n");
}

BOOST_AUTO_TEST_CASE(a_cr_beside_a_line_end_adds_no_line) {
  for (const char* text : {"a\n\rb\n\r", "a\r\r\r\nb\r", "\ra\n\rb\n"}) check_prints_as(text, "a\nb\n");
}

BOOST_AUTO_TEST_CASE(a_file_of_crs_prints_as_lines_even_with_a_stray_lf) {
  check_prints_as("ab\r__\rab\r", "ab\n__\nab\n");
  check_prints_as("one\rtwo\n", "one\ntwo\n");
  check_prints_as("\rone\r\rtwo\r\fend\r\n", "\none\n\ntwo\n\fend\n");
  check_prints_as(repeat("ab\rcd\r", 2000) + "e\nf\rg", repeat("ab\ncd\n", 2000) + "e\nf\ng");
}

BOOST_AUTO_TEST_CASE(an_overprinted_line_wraps_and_is_measured_as_one) {
  const std::string line = repeat("x", 100);
  for (const char* options : {"", "cpi=Auto"})
    check_prints_as(line + "\r" + repeat("_", 100) + "\ny\n", "\x1b[4m" + line + "\x1b[m\ny\n", options);
}

BOOST_AUTO_TEST_CASE(text_over_other_text_brings_a_warning) {
  const TextJob job("12\r34\nx\n");
  BOOST_TEST((job.cells().at({0, 1}) == U"24" && job.line(1) == U"x" && job.warned("text over other text")));
}

BOOST_AUTO_TEST_CASE(passes_that_cannot_share_a_line_get_one_each_and_a_warning) {
  for (const TextJob& job : {TextJob("1\r2\r3\nX\n"), TextJob("1\r2\n3\nX\n", "AutoLineFeed=True"),
                             TextJob("1\r2\n3\nX\n", "", "sprinter40")}) {
    BOOST_TEST((job.paper.glyphs.size() == 4 && job.warned("Began a new line")));
    BOOST_TEST(job.paper.glyphs.at(0).y < job.paper.glyphs.at(1).y);
  }
}

BOOST_AUTO_TEST_CASE(a_printer_with_one_pass_keeps_the_lines_and_says_what_it_left_out) {
  const TextJob job("AB\r__\nCD\rCD\nE\r  F\n", "", "703");
  BOOST_TEST((job.line(0) == U"AB" && job.line(1) == U"CD" && job.line(2) == U"E F"));
  BOOST_TEST(job.warned("bold or underline of 2 overprinted lines"));
  check_prints_as("AB\r__\nx\n", "\x1b[4mAB\x1b[m\nx\n", "AutoLineFeed=True");
}

BOOST_AUTO_TEST_SUITE_END()
