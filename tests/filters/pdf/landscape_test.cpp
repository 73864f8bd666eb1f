#include <fmt/format.h>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/rule_reading.h"
#include "tests/support/pdf_parts.h"

using namespace support;
using centronics::emulator::Paper;

namespace {

constexpr int sheet_rows = 8;

std::string cell(int row, int column) { return fmt::format("R{}C{:02}", row, column); }

/// Ten inches wide, on a Letter page that lies on its side.
std::string spreadsheet(int columns = 10, double size = 9) {
  std::string content;
  for (int row = 0; row < sheet_rows; ++row) {
    for (int column = 0; column < columns; ++column)
      content += text(36 + 720.0 * column / columns, 540 - 14 * row, size, cell(row, column));
  }
  return content;
}

std::string lying(const std::string& content) { return make_pdf({{792, 612, content}}); }

void check_upright(const Paper& paper) {
  const auto rows = rows_on(paper);
  BOOST_TEST_REQUIRE(std::ssize(rows) == sheet_rows, reading_of(paper));
  for (int row = 0; row < sheet_rows; ++row) {
    BOOST_TEST_REQUIRE(rows[row].size() == 10U);
    for (int column = 0; column < 10; ++column) {
      BOOST_TEST(rows[row][column].text == cell(row, column));
      BOOST_TEST(std::abs(rows[row][column].left - rows[0][column].left) < 0.01);
    }
    BOOST_TEST(rows[row].back().right <= 8.5);
  }
  BOOST_TEST(paper.dots.size() == 0U);
  BOOST_TEST(near(paper.fed, 11));
}

/// In dots and at true size, with its lines running along the paper.
void check_sideways(const Paper& paper, double least_length) {
  BOOST_TEST(paper.glyphs.size() == 0U);
  const Extent ink(paper);
  BOOST_TEST(ink.bottom - ink.top > least_length);
  BOOST_TEST(ink.right - ink.left < 2);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_landscape)

BOOST_AUTO_TEST_CASE(a_wide_page_is_closed_up_and_typed_upright) {
  for (const char* model : {"351", "350", "703"}) {
    BOOST_TEST_CONTEXT(model) { check_upright(paper_from(lying(spreadsheet()), "PageSize=Letter", model)); }
  }
}

BOOST_AUTO_TEST_CASE(a_page_that_was_turned_beforehand_is_turned_back) {
  for (const char* turn : {"0 1 -1 0 612 0 cm\n", "0 -1 1 0 0 792 cm\n"}) {
    BOOST_TEST_CONTEXT(turn) { check_upright(paper_from(one_page(turn + spreadsheet()))); }
  }
  for (const char* key : {"/Rotate 90", "/Rotate 270"}) {
    BOOST_TEST_CONTEXT(key) {
      check_upright(
          paper_from(pdf_from({.content = spreadsheet(), .page_keys = key, .media_box = "[0 0 792 612]"})));
    }
  }
}

BOOST_AUTO_TEST_CASE(it_is_turned_when_the_job_asks) {
  for (const char* options : {"WidePages=Turned", "landscape", "PdfText=Graphics"}) {
    BOOST_TEST_CONTEXT(options) { check_sideways(paper_from(lying(spreadsheet()), options), 9); }
  }
}

BOOST_AUTO_TEST_CASE(it_is_turned_when_its_text_does_not_fit_unless_the_job_forbids_that) {
  const std::string document = lying(spreadsheet(30, 6));
  check_sideways(paper_from(document), 9);
  const Outcome upright = convert(document, "WidePages=Upright");
  const Extent ink(print_cleanly({}, upright.out));
  BOOST_TEST((ink.right - ink.left > 7 && ink.right <= 8.5 && ink.bottom - ink.top < 2));
  BOOST_TEST(contains(upright.err, "wider paper"), upright.err);
}

BOOST_AUTO_TEST_CASE(an_envelope_stays_sideways) {
  const std::string envelope =
      make_pdf({{684, 297,
                 text(280, 150, 12, "The Example Trading Company, Accounts Department") +
                     text(280, 135, 12, "1 Sample Street")}});
  check_sideways(paper_from(envelope, "PageSize=Custom.4.125x9.5in"), 3);
}

BOOST_AUTO_TEST_SUITE_END()
