#include <fmt/format.h>

#include "tests/cli/fixture.h"
#include "tests/support/reading.h"

using namespace support;
using centronics::emulator::Paper;

namespace {

/// In 12-point Helvetica, by PDF's operators for showing text.
std::string line(double y, const std::string& shown) {
  return fmt::format("BT /F1 12 Tf 72 {} Td {} ET\n", y, shown);
}

/// A figure with a small digit after it, so many points above the line.
std::string indexed(const std::string& figure, int rise) {
  return fmt::format("({}) Tj /F1 8 Tf {} Ts (2) Tj 0 Ts /F1 12 Tf", figure, rise);
}

/// The line from "FROM" to "TO" has the figure and its index, in type or in dots, and they are not one
/// number.
void check_index_shows(const Paper& paper, const std::string& figure) {
  const Word from = only_word(paper, "FROM" + figure.substr(0, 1));
  const Word to = only_word(paper, "TO" + figure.substr(0, 1));
  std::string level;
  std::string all;
  for (const Word& word : words_on(paper)) {
    if (word.left < from.right || word.left >= to.left || std::abs(word.top - from.top) > 0.15) continue;
    all += word.text;
    if (std::abs(word.top - from.top) < 0.01) level += word.text;
  }
  BOOST_TEST(!contains(level, figure + "2"), level);
  const long dots = dots_in(paper, from.right, from.top - 0.15, to.left, from.top + 0.25);
  // A small digit takes a dozen dots, and the two large ones forty more.
  const long least_dots = (contains(all, figure) ? 0 : 30) + (all.find_first_of("2#") != all.npos ? 0 : 6);
  BOOST_TEST((dots >= least_dots || contains(all, "[?]")), all << " and " << dots << " dots");
}

/// Every character of the word is struck with a dash, or a row of dots runs through it.
bool is_struck_out(const Paper& paper, const Word& word) {
  const auto dashes = std::ranges::count_if(paper.glyphs, [&](const auto& glyph) {
    return glyph.character == U'-' && std::abs(glyph.y - word.top) < 0.01 && glyph.x > word.left - 0.01 &&
           glyph.x < word.right - 0.01;
  });
  return dashes >= std::ssize(word.text) ||
         static_cast<double>(dots_over(paper, word)) > 40 * (word.right - word.left);
}

/// Courier, so that the rule's length is that of the five characters in the middle.
std::string corrected_price() {
  return one_page(text(72, 700, 12, "WAS 48.00 NOW 36.00", "F2") + box(72 + 4 * 7.2, 703.2, 5 * 7.2, 0.6));
}

/// What was struck, and in which order of cells, whatever their places.
std::vector<std::set<char32_t>> cells_of(const Paper& paper) {
  std::map<long, std::set<char32_t>> cells;
  for (const auto& glyph : paper.glyphs) {
    if (glyph.character != U' ') cells[std::lround(glyph.x * 720)].insert(glyph.character);
  }
  std::vector<std::set<char32_t>> in_order;
  in_order.reserve(cells.size());
  for (const auto& [place, struck] : cells) in_order.push_back(struck);
  return in_order;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_marks)

BOOST_AUTO_TEST_CASE(an_index_shows_and_never_joins_the_figure_before_it) {
  const std::string document = one_page(line(700, "(FROM1 ) Tj " + indexed("10", 4) + " ( TO1) Tj") +
                                        line(650, "(FROM3 ) Tj " + indexed("30", -2) + " ( TO3) Tj") +
                                        text(72, 600, 12, R"(FROM5 50\262 TO5)", "Latin"));
  for (const auto& [model, options] :
       {std::pair("351", ""), {"351", "PdfText=Native"}, {"350", ""}, {"703", ""}, {"sprinter40", ""}}) {
    const Paper paper = paper_from(document, options, model);
    BOOST_TEST_CONTEXT(model << ' ' << options << ": " << reading_of(paper)) {
      for (const char* figure : {"10", "30", "50"}) check_index_shows(paper, figure);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_price_that_is_struck_out_stays_so_and_its_neighbours_stay_clear) {
  for (const char* model : {"351", "350"}) {
    const Paper paper = paper_from(corrected_price(), "", model);
    BOOST_TEST_CONTEXT(model << ": " << reading_of(paper)) {
      BOOST_TEST(is_struck_out(paper, only_word(paper, "48.00")));
      for (const char* word : {"WAS", "NOW", "36.00"})
        BOOST_TEST(!is_struck_out(paper, only_word(paper, word)), word);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_printer_that_cannot_strike_it_out_marks_it) {
  for (const char* model : {"703", "sprinter40"})
    BOOST_TEST(reading_of(paper_from(corrected_price(), "", model)) == "WAS [-48.00-] NOW 36.00", model);
}

BOOST_AUTO_TEST_CASE(an_accent_that_tex_draws_apart_prints_as_the_accented_letter) {
  // The accent, a step back, and the letter; a cedilla comes after its letter, and an i loses its dot.
  const std::string as_tex = R"([(caf) -111 (\302) 444 (e Z) -111 (\310) 444 (urich cr) -111 (\301) 444 )"
                             R"((eme gar) (c) 416 (\313) -83 (on na) 27 (\310) 305 (\365ve)] TJ)";
  const Paper apart = paper_from(one_page(line(700, as_tex)));
  const Paper whole =
      paper_from(one_page(text(72, 700, 12, R"(caf\351 Z\374rich cr\350me gar\347on na\357ve)", "Latin")));
  BOOST_TEST(words_on(apart).size() == 5U, reading_of(apart));
  BOOST_TEST((cells_of(apart) == cells_of(whole)), reading_of(apart) << " is not " << reading_of(whole));
  BOOST_TEST((cells_of(apart) != cells_of(paper_from("cafe Zurich creme garcon naive\n"))));
  BOOST_TEST(apart.dots.size() == whole.dots.size());
}

BOOST_AUTO_TEST_SUITE_END()
