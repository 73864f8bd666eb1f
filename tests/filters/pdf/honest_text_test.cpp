#include <unistd.h>

#include <array>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/embedded_font.h"
#include "tests/support/cannot_run.h"
#include "tests/support/reading.h"

using namespace support;
using namespace std::string_literals;

namespace {

void check_typed(const std::string& pdf, const std::string& words) {
  const auto paper = paper_from(pdf);
  BOOST_TEST(reading_of(paper) == words);
  BOOST_TEST(paper.dots.empty());
}

std::string cff_number(int value) { return "\x1C" + big_endian({static_cast<std::size_t>(value & 0xFFFF)}); }

std::string cff_index(const std::vector<std::string>& items) {
  std::string offsets = big_endian({1});
  std::string data;
  for (const std::string& item : items) offsets += big_endian({(data += item).size() + 1});
  return big_endian({items.size()}) + '\2' + offsets + data;
}

/// Rectangles, each as its left, bottom, width and height.
std::string cff_glyph(const std::vector<std::array<int, 4>>& bars) {
  std::string program;
  int x = 0;
  int y = 0;
  for (const auto& [left, bottom, width, height] : bars) {
    program += cff_number(left - x) + cff_number(bottom - y) + '\x15';
    program += cff_number(width) + cff_number(height) + cff_number(-width) + '\x06';
    x = left;
    y = bottom + height;
  }
  return program + '\x0E';
}

/// E, H, L and T, with 2,048 units to the em. `scale` is 1/2048 as a real number.
std::string cff_font(const std::string& scale) {
  const std::array stem{160, 0, 200, 1470};
  const std::array foot{160, 0, 1000, 180};
  const std::string glyphs =
      cff_index({cff_glyph({}), cff_glyph({stem, foot, {160, 660, 950, 180}, {160, 1290, 1000, 180}}),
                 cff_glyph({stem, {160, 660, 1000, 180}, {1050, 0, 200, 1470}}), cff_glyph({stem, foot}),
                 cff_glyph({{600, 0, 200, 1470}, {100, 1290, 1200, 180}})});
  const std::string charset = '\0' + big_endian({'E' - 31, 'H' - 31, 'L' - 31, 'T' - 31});
  const std::string private_dictionary = cff_number(1400) + '\x14';
  const auto head = [&](std::size_t size) {
    const auto after = [&](std::size_t bytes) { return cff_number(static_cast<int>(size + bytes)); };
    const std::string zeros = cff_number(0) + cff_number(0);
    const std::string top = scale + zeros + scale + zeros + "\x0C\x07" + after(0) + '\x0F' +
                            after(charset.size()) + '\x11' + cff_number(4) +
                            after(charset.size() + glyphs.size()) + '\x12';
    return "\1\0\4\2"s + cff_index({"Bars"}) + cff_index({top}) + big_endian({0, 0});
  };
  return head(head(0).size()) + charset + glyphs + private_dictionary;
}

std::string page_in_cff(const std::string& program) {
  std::string widths;
  for (char code = ' '; code <= 'T'; ++code) widths += "684 ";
  return pdf_from(
      {.content = "BT /F1 12 Tf 72 720 Td (Heading) Tj ET /Form Do",
       .resources = "/XObject << /Form 6 0 R >>",
       .objects = {pdf_stream("BT /Bars 12 Tf 72 680 Td [(TELL) -400 (THE) -400 (TEETH)] TJ ET",
                              "/Subtype /Form /BBox [0 0 612 792] /Resources << /Font << /Bars 7 0 R >> >>"),
                   "<< /Type /Font /Subtype /Type1 /BaseFont /Bars /Encoding /WinAnsiEncoding /FirstChar 32"
                   " /LastChar 84 /FontDescriptor 8 0 R /Widths [" +
                       widths + "] >>",
                   "<< /Type /FontDescriptor /FontName /Bars /Flags 32 /FontFile3 9 0 R >>",
                   pdf_stream(program, "/Subtype /Type1C")}});
}

/// ".00048828" and "0.000488281".
std::array<std::string, 2> scales() { return {"\x1E\xA0\x00\x48\x82\x8F"s, "\x1E\x0A\x00\x04\x88\x28\x1F"s}; }

/// Between two words is a thin capital I that claims to be a slash, slanted by a tangent. The first word is
/// `ems` wide.
std::string page_with_stroke(const std::string& face, const std::string& before, double ems, double slant,
                             const std::string& after) {
  return make_pdf(
      {{.content = text(72, 720, 11, "Call the members to", "Face") +
                   text(150 - 11 * ems, 700, 11, before, "Face") +
                   fmt::format("BT /Face 11 Tf 0.7 0 {} 1 {} 700 Tm (I) Tj ET ", slant, 150.46 - 4 * slant) +
                   text(153.06, 700, 11, after, "Face"),
        .more_fonts = {{"Face", face, {{'I', "002F"}}}}}});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(honest_text)

BOOST_AUTO_TEST_CASE(a_font_with_2048_units_to_the_em_is_typed) {
  for (const std::string& scale : scales())
    check_typed(page_in_cff(cff_font(scale)), "Heading TELL THE TEETH");
}

BOOST_AUTO_TEST_CASE(a_font_that_is_cut_short_does_not_stop_the_page) {
  BOOST_TEST(reading_of(paper_from(page_in_cff(cff_font(scales()[0]).substr(0, 28)))).starts_with("Heading"));
}

BOOST_AUTO_TEST_CASE(letter_spacing_parts_two_words_although_the_tail_of_a_j_lies_between) {
  check_typed(
      make_pdf({{.content = "BT /F3 10 Tf 72 700 Td 2.5 Tc (Aj) Tj 0 Tc 12.5 0 Td (ournal is kept) Tj ET"}}),
      "A journal is kept");
}

BOOST_AUTO_TEST_CASE(figures_stay_whole_and_apart_in_a_row_that_is_spaced_out_and_steps_back) {
  check_typed(make_pdf({{.content = "BT /F1 10 Tf 72 700 Td (Sold) Tj 40 0 Td 30 Tc"
                                    " [(7) 2000 (2) 3000 (,) 3000 (4) 3000 (8) 3000 (5)] TJ ET"}}),
              "Sold 7 2,485");
}

BOOST_AUTO_TEST_CASE(a_steep_slash_among_upright_letters_is_typed) {
  check_typed(page_with_stroke("Helvetica-Bold", "ORDER", 3.611, 0.2, "FLAG"),
              "Call the members to ORDER/FLAG");
}

BOOST_AUTO_TEST_CASE(a_stroke_that_leans_no_more_than_its_neighbours_is_not_typed_as_a_slash) {
  for (const std::string& pdf : {page_with_stroke("Helvetica-Bold", "ORDER", 3.611, 0, "FLAG"),
                                 page_with_stroke("Helvetica-Bold", "12", 1.112, 0, "50"),
                                 page_with_stroke("Helvetica-BoldOblique", "12", 1.112, 0, "50")}) {
    const auto paper = paper_from(pdf);
    BOOST_TEST(reading_of(paper).find('/') == std::string::npos, reading_of(paper));
    BOOST_TEST(!paper.dots.empty());
  }
}

BOOST_AUTO_TEST_CASE(a_typewriters_i_that_stands_alone_is_typed) {
  const std::string texttopdf = CUPS_SERVERBIN "/filter/texttopdf";
  if (dejavu_mono().empty()) return cannot_run("it needs DejaVu Sans Mono");
  if (access(texttopdf.c_str(), X_OK) != 0) return cannot_run("it needs cups-filters' texttopdf");
  const std::string words = "(i) it's the first of the terms";
  const Outcome made = run({texttopdf, "1", "user", "title", "1", ""}, words + "\n", {{"CHARSET", "utf-8"}});
  BOOST_TEST_REQUIRE(made.exit_code == 0, made.err);
  check_typed(made.out, words);
}

BOOST_AUTO_TEST_CASE(a_typewriters_1_that_claims_to_be_an_i_is_not_typed) {
  const std::string font = dejavu_mono();
  if (font.empty()) return cannot_run("it needs DejaVu Sans Mono");
  const std::string lying =
      with_table(with_table(font, "cmap", cmap(3, 0, 0xF020, "  ")), "post", post({{'1', "i"}}));
  const auto paper = paper_from(EmbeddedFontPage{lying, glyph_codes("(1) starts the terms")}.pdf());
  BOOST_TEST(reading_of(paper).find("(i)") == std::string::npos, reading_of(paper));
  BOOST_TEST(!paper.dots.empty());
}

BOOST_AUTO_TEST_SUITE_END()
