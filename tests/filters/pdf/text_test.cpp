#include <fmt/format.h>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/page_ink.h"
#include "tests/support/reading.h"

using namespace support;

namespace {

std::string sentence() { return text(72, 700, 10, "Plain words here"); }

/// A line of 10-point type that runs up the page.
std::string turned() { return "BT /F1 10 Tf 0 1 -1 0 300 300 Tm (Sideways label) Tj ET\n"; }

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_text)

BOOST_AUTO_TEST_CASE(text_that_the_screen_does_not_show_never_prints) {
  const std::string secret = text(72, 600, 10, "Account 7395");
  const std::string cover = box(70, 595, 100, 16);
  const std::string document =
      one_page(sentence() + secret + cover + "q 1 0 0 1 0 -50 cm " + secret + "1 g " + cover + "Q q 1 g " +
               text(72, 500, 10, "White") + "Q q 300 300 9 9 re W n " + text(72, 450, 10, "Clipped") +
               "Q q 3 Tr " + text(72, 400, 10, "Invisible") + "Q " + box(70, 345, 100, 16) +
               text(72, 350, 10, "Black on black") + text(-200, 300, 10, "Left") +
               text(620, 300, 10, "Right") + text(72, 800, 10, "Above") + text(72, -20, 10, "Below"));
  for (const char* model : {"351", "353", "703", "sprinter40"}) {
    for (const char* options : {"", "PdfText=Native"}) {
      const std::string reading = reading_of(paper_from(document, options, model));
      BOOST_TEST((reading == "Plain words here" || reading == "PLAIN WORDS HERE"),
                 model << ' ' << options << ": " << reading);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_bar_over_part_of_a_line_hides_only_that_part_and_still_prints) {
  // Courier at 10 points is 6 points a character.
  const auto paper =
      paper_from(one_page(text(72, 700, 10, "Card 73951234 expires", "F2") + box(101, 696, 50, 14)));
  BOOST_TEST(reading_of(paper) == "Card expires");
  BOOST_TEST(paper.dots.size() > 400U);
}

BOOST_AUTO_TEST_CASE(a_figure_that_was_painted_out_and_replaced_prints_as_its_replacement) {
  const std::string document = one_page(text(72, 700, 10, "3856") + "1 g " + box(70, 695, 60, 16) + "0 g " +
                                        text(72, 700, 10, "8365"));
  const auto paper = paper_from(document);
  // The two figures see the same ink, so neither is believed.
  BOOST_TEST(reading_of(paper) == "");
  PageInk(one_page(text(72, 700, 10, "8365"))).check_dots(paper, {0, 0, 612, 792});
}

BOOST_AUTO_TEST_CASE(a_scan_with_a_hidden_layer_of_text_prints_once) {
  const std::string grey = output_of({"gs", "-q", "-dSAFER", "-sDEVICE=pgmraw", "-r144", "-o", "-", "-"},
                                     make_pdf({{144, 18, text(2, 5, 10, "Plain words here")}}));
  std::string scan = "q 144 0 0 18 70 695 cm BI /W 288 /H 36 /BPC 8 /CS /G /F /AHx ID ";
  for (const char pixel : grey.substr(grey.size() - std::size_t{288} * 36))
    scan += fmt::format("{:02x}", static_cast<unsigned char>(pixel));
  scan += "> EI Q\n";
  const auto alone = paper_from(one_page(scan));
  BOOST_TEST(!alone.dots.empty());
  for (const std::string& content : {scan + "3 Tr " + sentence(), sentence() + scan}) {
    const auto paper = paper_from(one_page(content));
    BOOST_TEST(reading_of(paper) == "");
    BOOST_CHECK(paper.dots == alone.dots);
  }
}

BOOST_AUTO_TEST_CASE(a_font_whose_codes_lie_puts_no_wrong_digit_in_type) {
  // Each figure stands alone on its page, so that no other can give it away.
  for (const std::string figure : {"1", "3", "5", "6", "7", "8", "20483"}) {
    const std::string document =
        one_page(text(72, 700, 10, figure, "Liar") + text(300, 700, 10, figure, "F3"));
    const PageInk ink(document);
    for (const char* options : {"", "PdfText=Native"}) {
      BOOST_TEST_CONTEXT(figure << ' ' << options) {
        const auto paper = paper_from(document, options);
        BOOST_TEST(reading_of(paper) == figure);
        check_place(only_word(paper, figure), 300, 700);
        ink.check_dots(paper, {60, 690, 100, 25});
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_pale_tint_behind_text_is_dropped) {
  const auto paper = paper_from(one_page("0.9 g " + box(66, 694, 400, 18) + "0 g " + sentence()));
  BOOST_TEST(reading_of(paper) == "Plain words here");
  BOOST_TEST(paper.dots.size() == 0U);
}

BOOST_AUTO_TEST_CASE(light_text_on_a_dark_bar_is_type_on_clear_paper) {
  const auto paper = paper_from(one_page("0.15 g " + box(66, 692, 400, 22) + "1 g " + sentence()));
  BOOST_TEST(reading_of(paper) == "Plain words here");
  for (const Word& word : words_on(paper)) BOOST_TEST(dots_over(paper, word) == 0);
}

BOOST_AUTO_TEST_CASE(bold_is_struck_twice_or_in_multipass_and_underlines_stay) {
  const std::string document = one_page(text(72, 700, 10, "plain") + text(144, 700, 10, "heavy", "Bold") +
                                        text(216, 700, 10, "scored", "F2") + box(216, 698.3, 36, 0.5));
  for (const char* model : {"351", "353"}) {
    const auto paper = paper_from(document, "", model);
    BOOST_TEST(only_word(paper, "heavy").bold);
    BOOST_TEST((!only_word(paper, "plain").bold && !only_word(paper, "plain").underlined));
    const Word word = only_word(paper, "scored");
    BOOST_TEST(
        (word.underlined || dots_in(paper, word.left, word.top + 0.09, word.right, word.top + 0.2) > 20));
    BOOST_TEST(dots_over(paper, word) == 0);
  }
}

BOOST_AUTO_TEST_CASE(ligatures_quotes_dashes_and_accents_are_spelt_as_in_plain_text) {
  const std::string document = one_page(text(72, 700, 12, R"(\256rst \257oor \252so\272 it's 1\2612)") +
                                        text(72, 676, 12, R"(caf\351 Z\374rich)", "Latin"));
  const std::string reading = reading_of(paper_from(document));
  BOOST_TEST(reading.starts_with("first floor "), reading);
  BOOST_TEST(reading == reading_of(paper_from("ﬁrst ﬂoor “so” it’s 1–2\ncafé Zürich\n")));
}

BOOST_AUTO_TEST_CASE(large_rotated_and_greek_text_stay_dots) {
  for (const std::string& other :
       {text(72, 500, 36, "Headline"), turned(), text(72, 500, 10, "abgd \\345 \\326", "Symbol")}) {
    const auto paper = paper_from(one_page(sentence() + other));
    BOOST_TEST(reading_of(paper) == "Plain words here");
    PageInk(one_page(other)).check_dots(paper, {60, 280, 300, 260});
    BOOST_TEST(dots_in(paper, 0, 0, 9, 2) == 0);
  }
}

BOOST_AUTO_TEST_CASE(native_types_a_headline_and_graphics_types_nothing) {
  const std::string document = one_page(text(72, 730, 24, "Headline") + sentence());
  BOOST_TEST(reading_of(paper_from(document, "PdfText=Auto")) == "Plain words here");
  BOOST_TEST(reading_of(paper_from(document, "PdfText=Native")) == "Headline Plain words here");
  const auto drawn = paper_from(document, "PdfText=Graphics");
  BOOST_TEST(drawn.glyphs.empty());
  BOOST_TEST(dots_in(drawn, 1, 1.1, 2.2, 1.35) > 100);
  check_fails(convert(document, "PdfText=Fancy"), "Fancy");
}

BOOST_AUTO_TEST_CASE(postscript_text_is_type_too) {
  const auto paper =
      paper_from("%!\n/Times-Roman 11 selectfont 144 500 moveto (Dear reader) show showpage\n");
  BOOST_TEST(reading_of(paper) == "Dear reader");
  check_place(only_word(paper, "Dear"), 144, 500);
}

BOOST_AUTO_TEST_CASE(the_703_gets_the_text_alone_and_warns_only_of_what_it_left_out) {
  const std::string words = text(72, 700, 10, "PAID") + text(360, 400, 10, "1986");
  BOOST_TEST(convert(one_page(words), "", "703").err == "");
  const Outcome outcome = convert(one_page(words + box(72, 500, 72, 72)), "", "703");
  BOOST_TEST(contains(outcome.err, "left out"), outcome.err);
  const auto paper = print_cleanly({.model = "703"}, outcome.out);
  BOOST_TEST(reading_of(paper) == "PAID 1986");
  check_place(only_word(paper, "1986"), 360, 400);
  BOOST_TEST(paper.dots.empty());
}

BOOST_AUTO_TEST_CASE(the_sprinter_reflows_to_forty_columns_and_warns_of_what_it_left_out) {
  const std::string line = "A LINE OF WHOLE WORDS THAT IS FAR TOO LONG FOR THE NARROW ROLL OF THIS PRINTER";
  const Outcome outcome = convert(one_page(text(72, 700, 10, line) + box(72, 500, 72, 72)), "", "sprinter40");
  BOOST_TEST(contains(outcome.err, "left out"), outcome.err);
  const auto paper = print_cleanly({.model = "sprinter40"}, outcome.out);
  BOOST_TEST(reading_of(paper) == line);
  for (const auto& glyph : paper.glyphs) BOOST_TEST(glyph.x / glyph.width < 39.5);
}

BOOST_AUTO_TEST_CASE(the_filter_refuses_damaged_and_locked_files_before_it_moves_the_paper) {
  const std::string locked =
      output_of({"gs", "-q", "-sDEVICE=pdfwrite", "-sOwnerPassword=a", "-sUserPassword=b", "-o", "-", "-"},
                one_page(sentence()));
  for (const auto& [document, words] :
       std::map<std::string, std::string>{{"%PDF-1.4\nrubbish", "damaged"}, {locked, "password"}}) {
    const Outcome outcome = run_filter("pdftocentronics", "application/pdf", document);
    check_refused(outcome, words);
    BOOST_TEST(outcome.out.empty());
  }
}

BOOST_AUTO_TEST_SUITE_END()
