#include <fmt/format.h>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/rule_reading.h"
#include "tests/support/pdf_parts.h"

using namespace support;
using centronics::emulator::Paper;

namespace {

constexpr int table_rows = 6;

/// Three columns, in rows of 18 points.
std::string cells() {
  std::string content;
  for (int row = 0; row < table_rows; ++row) {
    const double y = 707 - 18 * row;
    content += text(78, y, 10, fmt::format("ITEM{}", row)) + text(222, y, 10, fmt::format("BIN{}", row)) +
               text(380, y, 10, fmt::format("{}7.50", row + 1));
  }
  return content;
}

/// From 1 to 6 inches across, and from 1 to 2.5 down.
std::string grid() {
  std::string content;
  for (int row = 0; row <= table_rows; ++row) content += box(72, 720 - 18 * row, 360.5, 0.5);
  for (const double x : {72, 216, 324, 432}) content += box(x, 612, 0.5, 108.5);
  return content;
}

std::string stripes() {
  return "0.88 g\n" + box(72, 684, 360, 18) + box(72, 648, 360, 18) + box(72, 612, 360, 18) + "0 g\n";
}

void check_rows(const Paper& paper) {
  const auto rows = rows_on(paper);
  BOOST_TEST_REQUIRE(std::ssize(rows) == table_rows, reading_of(paper));
  for (int row = 0; row < table_rows; ++row) {
    std::string reading;
    for (const Word& word : rows[row]) reading += word.text + ' ';
    BOOST_TEST(reading == fmt::format("ITEM{0} BIN{0} {1}7.50 ", row, row + 1));
  }
}

/// The longest distance between neighbours, and from the first and the last to the ends. Inches.
double longest_break(std::set<double> places, double from, double to) {
  places.insert({from, to});
  double longest = 0;
  for (auto place = places.find(from); *place < to; ++place)
    longest = std::max(longest, *std::next(place) - *place);
  return longest;
}

bool uses_apa(const std::string& bytes) {
  return std::ranges::any_of(explain(centronics::emulator::Setup{.model = "350"}, bytes),
                             [](const auto& command) {
                               return count_of(command.meaning, "APA") > count_of(command.meaning, "non-APA");
                             });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_rules)

BOOST_AUTO_TEST_CASE(rules_are_typed_in_the_passes_of_their_text_on_every_model) {
  for (const std::string model : {"351", "351-3", "352", "353", "350", "703"}) {
    BOOST_TEST_CONTEXT(model) {
      const Paper paper = paper_from(one_page(cells() + grid()), "", model);
      check_rows(paper);
      BOOST_TEST(paper.dots.size() == 0U);
      for (const auto& row : rows_on(paper)) {
        const std::vector<double> bars = bars_at(paper, row.front().top);
        BOOST_TEST_REQUIRE(bars.size() == 4U);
        for (std::size_t at = 0; at < row.size(); ++at)
          BOOST_TEST((bars[at] < row[at].left && row[at].right < bars[at + 1]), row[at].text);
        BOOST_TEST((std::abs(bars.front() - 1) < 0.1 && std::abs(bars.back() - 6) < 0.1));
      }
      std::set<double> ruled;
      for (const auto& glyph : paper.glyphs) {
        if (underlined_at(paper, glyph.y) > 3.3) ruled.insert(glyph.y);
      }
      BOOST_TEST(std::ssize(ruled) == table_rows + 1);
      // A 353 takes a pass of its own to underline, and on a 703 these rows are two lines high.
      BOOST_TEST(paper.passes <= (model == "353" || model == "703" ? 2 : 1) * (table_rows + 1));
    }
  }
}

BOOST_AUTO_TEST_CASE(high_quality_draws_rules_unbroken) {
  for (const char* model : {"351", "353", "350"}) {
    BOOST_TEST_CONTEXT(model) {
      const Paper paper = paper_from(one_page(cells() + grid()), "cupsPrintQuality=High", model);
      check_rows(paper);
      BOOST_TEST(std::ranges::none_of(paper.glyphs, is_bar));
      const Extent ink(paper);
      BOOST_TEST((ink.right - ink.left > 4.9 && ink.bottom - ink.top > 1.4));
      std::set<double> down_the_side;
      std::set<double> along_the_top;
      for (const auto& dot : paper.dots) {
        if (dot.x < ink.left + 0.02) down_the_side.insert(dot.y);
        if (dot.y < ink.top + 0.01) along_the_top.insert(dot.x);
      }
      BOOST_TEST(longest_break(down_the_side, ink.top, ink.bottom) < 0.02);
      BOOST_TEST(longest_break(along_the_top, ink.left, ink.right) < 0.035);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_350_draws_rules_without_its_slowest_mode) {
  BOOST_TEST(!uses_apa(convert(one_page(cells() + grid()), "cupsPrintQuality=High", "350").out));
  BOOST_TEST(uses_apa(convert(one_page(box(72, 700, 72, 9)), "GraphicsMode=APA", "350").out));
}

BOOST_AUTO_TEST_CASE(a_draft_reads_the_same_with_one_strike_and_is_no_slower) {
  const std::string document = one_page(stripes() + cells() + grid() + text(72, 500, 10, "Total", "Bold"));
  for (const char* model : {"351", "350"}) {
    BOOST_TEST_CONTEXT(model) {
      const Paper normal = paper_from(document, "", model);
      const Paper draft = paper_from(document, "cupsPrintQuality=Draft", model);
      BOOST_TEST(reading_of(without_rules(draft)) == reading_of(without_rules(normal)));
      BOOST_TEST(draft.seconds <= normal.seconds);
      BOOST_TEST(!only_word(draft, "Total").bold);
    }
  }
}

BOOST_AUTO_TEST_CASE(stripes_cost_nothing) {
  const Paper striped = paper_from(one_page(stripes() + cells() + grid()));
  BOOST_TEST((striped == paper_from(one_page(cells() + grid()))));
  check_rows(striped);
}

BOOST_AUTO_TEST_CASE(a_dark_heading_bar_is_bold_type_between_rules) {
  const Paper paper = paper_from(one_page("0.2 g\n" + box(72, 720, 360, 18) + "1 g\n" +
                                          text(78, 725, 10, "Description") + "0 g\n" + cells()));
  const Word heading = only_word(without_rules(paper), "Description");
  BOOST_TEST(heading.bold);
  BOOST_TEST(paper.dots.size() == 0U);
  BOOST_TEST(underlined_at(paper, heading.top) > 4.8);
  BOOST_TEST(underlined_at(paper, std::ranges::min(paper.glyphs, {}, &centronics::emulator::Glyph::y).y) >
             4.8);
  BOOST_TEST(paper.glyphs.front().y < heading.top);
}

BOOST_AUTO_TEST_CASE(as_drawn_keeps_the_stripes_and_the_rules) {
  const Paper paper = paper_from(one_page(stripes() + cells() + grid()), "PdfText=Graphics");
  BOOST_TEST(paper.glyphs.empty());
  BOOST_TEST(dots_in(paper, 2, 1.3, 2.9, 1.45) > 10);
  BOOST_TEST(dots_in(paper, 2, 1.05, 2.9, 1.2) == 0);
  BOOST_TEST(dots_in(paper, 2.98, 1, 3.02, 2.5) >= 105);
}

BOOST_AUTO_TEST_CASE(box_drawing_characters_are_rules_like_any_others) {
  const std::string level(12, 'a');
  std::string content;
  double y = 700;
  for (const std::string& line :
       {"c" + level + "d", std::string("b PAPER  120 b"), std::string("b QUIRE 1,45 b"), "e" + level + "f"})
    content += text(72, y -= 12, 12, line, "F2");
  PdfParts parts{.content = content, .fonts = "/F2 6 0 R"};
  parts.objects = {
      "<< /Type /Font /Subtype /Type1 /BaseFont /Courier /ToUnicode 7 0 R /Encoding << /Differences"
      " [97 /SF100000 /SF110000 /SF010000 /SF030000 /SF020000 /SF040000] >> >>",
      pdf_stream(
          "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Boxes def\n"
          "1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfrange <20> <5A> <0020> endbfrange\n"
          "6 beginbfchar <61> <2500> <62> <2502> <63> <250C> <64> <2510> <65> <2514> <66> <2518> endbfchar\n"
          "endcmap CMapName currentdict /CMap defineresource pop end end")};
  const Paper paper = paper_from(pdf_from(parts));
  BOOST_TEST(reading_of(without_rules(paper)) == "PAPER 120 QUIRE 1,45");
  BOOST_TEST(paper.dots.size() == 0U);
  for (const auto& row : rows_on(paper)) BOOST_TEST(bars_at(paper, row.front().top).size() == 2U);
  BOOST_TEST(underlined_at(paper, paper.glyphs.front().y) > 1.2);
  BOOST_TEST(underlined_at(paper, paper.glyphs.back().y) > 1.2);
}

BOOST_AUTO_TEST_SUITE_END()
