#include <unistd.h>

#include <numeric>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/embedded_font.h"
#include "tests/support/cannot_run.h"
#include "tests/support/reading.h"

using namespace support;

namespace {

constexpr const char* sentence = "Please pay the sum of 1,735.80 within thirty days";

/// Empty, having said why, if the test cannot run.
std::string font_to_embed() {
  std::string font = dejavu_mono();
  if (font.empty()) cannot_run("it needs DejaVu Sans Mono");
  return font;
}

std::string ascii() {
  std::string all('~' - ' ' + 1, ' ');
  std::iota(all.begin(), all.end(), ' ');
  return all;
}

void check_typed(const EmbeddedFontPage& page) {
  const auto paper = paper_from(page.pdf());
  BOOST_TEST(reading_of(paper) == std::string("Heading ") + sentence);
  BOOST_TEST(paper.dots.empty());
}

/// The sentence, in codes that count from 1 for the space.
std::string low_codes() {
  std::string codes;
  for (const char c : std::string(sentence)) codes += fmt::format("{:02X}", c - ' ' + 1);
  return "<" + codes + ">";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(missing_maps)

BOOST_AUTO_TEST_CASE(a_text_file_that_cups_made_a_pdf_of_prints_in_type) {
  const std::string texttopdf = CUPS_SERVERBIN "/filter/texttopdf";
  if (font_to_embed().empty()) return;
  if (access(texttopdf.c_str(), X_OK) != 0) return cannot_run("it needs cups-filters' texttopdf");
  const Outcome made =
      run({texttopdf, "1", "user", "title", "1", ""},
          std::string("N\bNo\bot\bti\bic\bce\be\nGröße café\n") + sentence + "\n", {{"CHARSET", "utf-8"}});
  BOOST_TEST_REQUIRE(made.exit_code == 0, made.err);
  const auto paper = paper_from(made.out);
  BOOST_TEST(reading_of(paper) == std::string("Notice Gr##e caf# ") + sentence);
  BOOST_TEST((only_word(paper, "Notice").bold && !only_word(paper, "Please").bold));
  BOOST_TEST(paper.dots.empty());
}

BOOST_AUTO_TEST_CASE(the_character_table_alone_says_what_glyphs_are) {
  const std::string font = font_to_embed();
  if (!font.empty()) check_typed({with_table(font, "post", nameless()), glyph_codes(sentence)});
}

BOOST_AUTO_TEST_CASE(glyph_names_alone_say_what_glyphs_are) {
  const std::string font = font_to_embed();
  if (!font.empty()) check_typed({with_table(font, "cmap", cmap(3, 0, 0xF020, "  ")), glyph_codes(sentence)});
}

BOOST_AUTO_TEST_CASE(codes_are_followed_through_a_table_of_cids) {
  const std::string font = font_to_embed();
  if (font.empty()) return;
  constexpr std::size_t offset = 300;
  std::string table(2 * offset, '\0');
  for (std::size_t glyph = 0; glyph < 100; ++glyph) table += big_endian({glyph});
  check_typed({.program = font,
               .codes = glyph_codes(sentence, offset),
               .font = composite_font("/CIDToGIDMap 10 0 R"),
               .stream = table});
}

BOOST_AUTO_TEST_CASE(a_simple_font_may_number_its_glyphs_as_it_likes) {
  const std::string font = font_to_embed();
  if (font.empty()) return;
  for (const std::string& table : {cmap(3, 0, 0xF001, ascii()), cmap(1, 0, 1, ascii())})
    check_typed({with_table(font, "cmap", table), low_codes(), simple_font()});
}

BOOST_AUTO_TEST_CASE(an_encoding_may_call_glyphs_by_names_that_are_not_standard) {
  const std::string font = font_to_embed();
  if (font.empty()) return;
  std::map<char, std::string> names;
  for (const char c : ascii()) names[c] = fmt::format("g{}", glyph_of(c));
  names['1'] = "one.tf";
  std::string differences;
  for (const auto& [c, name] : names) differences += "/" + name;
  check_typed({.program = with_table(font, "post", post(names)),
               .codes = low_codes(),
               .font = simple_font("/Encoding << /Differences [1 " + differences + "] >>"),
               .flags = 32});
}

BOOST_AUTO_TEST_CASE(a_table_that_lies_about_a_figure_is_not_believed) {
  const std::string font = font_to_embed();
  if (font.empty()) return;
  for (const auto& [one, other] : {std::pair{'1', '7'}, {'3', '8'}, {'5', '6'}, {'0', '9'}, {',', '.'}}) {
    std::string shown = ascii();
    std::swap(shown[one - ' '], shown[other - ' ']);
    const auto paper = paper_from(
        EmbeddedFontPage{with_table(font, "cmap", cmap(3, 1, ' ', shown)), glyph_codes(sentence)}.pdf());
    BOOST_TEST(reading_of(paper).find_first_of("0123456789") == std::string::npos, reading_of(paper));
    BOOST_TEST(!paper.dots.empty());
  }
}

BOOST_AUTO_TEST_CASE(a_table_that_lies_about_the_alphabet_is_not_believed) {
  const std::string font = font_to_embed();
  if (font.empty()) return;
  std::string shown = ascii();
  std::ranges::rotate(shown.begin() + 1, shown.begin() + 4, shown.end());
  const auto paper = paper_from(
      EmbeddedFontPage{with_table(font, "cmap", cmap(3, 1, ' ', shown)), glyph_codes(sentence)}.pdf());
  BOOST_TEST(reading_of(paper) == "Heading");
  BOOST_TEST(!paper.dots.empty());
}

BOOST_AUTO_TEST_CASE(a_glyph_of_which_the_font_says_nothing_is_drawn) {
  const std::string font = font_to_embed();
  if (font.empty()) return;
  const std::string program =
      with_table(with_table(font, "post", nameless()), "cmap", cmap(3, 1, ' ', ascii().substr(0, 'y' - ' ')));
  const auto paper =
      paper_from(EmbeddedFontPage{program, glyph_codes("Please send the lazy dog home")}.pdf());
  BOOST_TEST(reading_of(paper) == "Heading Please send the dog home");
  BOOST_TEST(!paper.dots.empty());
}

BOOST_AUTO_TEST_CASE(a_damaged_or_huge_font_does_not_stop_the_job) {
  const std::string font = font_to_embed();
  if (font.empty()) return;
  // 40 MB, in runs of 128 bytes.
  std::string runs;
  for (int count = 0; count < 40 << 13; ++count) runs += "\x81x";
  for (const auto& [program, keys] : {std::pair<std::string, std::string>{"", ""},
                                      {font.substr(0, 1000), ""},
                                      {with_table(font, "cmap", std::string(64, '\xFF')), ""},
                                      {font, "/Filter /FlateDecode"},
                                      {runs, "/Filter /RunLengthDecode"}}) {
    const EmbeddedFontPage page{.program = program, .codes = glyph_codes(sentence), .program_keys = keys};
    BOOST_TEST(reading_of(paper_from(page.pdf())).starts_with("Heading"));
  }
}

BOOST_AUTO_TEST_SUITE_END()
