#include <fmt/format.h>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/rule_reading.h"

using namespace support;
using centronics::emulator::Paper;

namespace {

constexpr int ledger_rows = 56;
const std::string short_form = "PageSize=Custom.8.5x5.5in";

/// More rows than the form has lines.
std::string ledger() {
  std::string content;
  for (int row = 0; row < ledger_rows; ++row) {
    const double y = 370 - 6.2 * row;
    content += text(72, y, 5, fmt::format("Entry{}", row)) + text(250, y, 5, fmt::format("Ref{}", row)) +
               text(450, y, 5, fmt::format("{}.25", 100 + row));
  }
  return make_pdf({{612, 396, content}});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_small_print)

BOOST_AUTO_TEST_CASE(small_print_is_broken_anew_in_type_and_what_follows_makes_way) {
  std::string content;
  std::string reading;
  for (int line = 0; line < 6; ++line) {
    std::string words;
    for (int word = 0; word < 22; ++word) words += fmt::format("clause{}{} ", char('a' + line), word + 10);
    content += text(36, 700 - 6 * line, 5, words);
    reading += words;
  }
  content += text(36, 652, 10, "Signed");
  for (const char* model : {"351", "353"}) {
    BOOST_TEST_CONTEXT(model) {
      const Outcome outcome = convert(one_page(content), "", model);
      const Paper paper = print_cleanly({.model = model}, outcome.out);
      BOOST_TEST(reading_of(paper) == reading + "Signed");
      BOOST_TEST(outcome.err == "");
      BOOST_TEST(paper.dots.size() == 0U);
      BOOST_TEST(rows_on(paper).size() > 7U);
      BOOST_TEST(near(paper.fed, 11));
      check_nothing_is_struck_over(paper);
      for (const auto& row : rows_on(paper)) BOOST_TEST((row.front().left > 0.45 && row.back().right < 8.3));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_page_that_is_too_full_takes_one_form_and_a_warning_names_the_remedy) {
  const Outcome outcome = convert(ledger(), short_form);
  const Paper paper = print_cleanly({}, outcome.out);
  BOOST_TEST(count_of(outcome.err, "SmallPrint=MoreForms") == 1, outcome.err);
  BOOST_TEST(near(paper.fed, 5.5));
  BOOST_TEST(!paper.dots.empty());
}

BOOST_AUTO_TEST_CASE(more_forms_take_whole_rows_in_type) {
  for (const char* model : {"351", "350"}) {
    BOOST_TEST_CONTEXT(model) {
      const Outcome outcome = convert(ledger(), short_form + " SmallPrint=MoreForms", model);
      const Paper paper = print_cleanly({.model = model}, outcome.out);
      BOOST_TEST(outcome.err == "");
      BOOST_TEST(near(paper.fed, 11));
      BOOST_TEST(paper.dots.size() == 0U);
      const auto rows = rows_on(paper);
      BOOST_TEST_REQUIRE(std::ssize(rows) == ledger_rows);
      for (int row = 0; row < ledger_rows; ++row) {
        std::string reading;
        for (const Word& word : rows[row]) reading += word.text + ' ';
        BOOST_TEST(reading == fmt::format("Entry{0} Ref{0} {1}.25 ", row, 100 + row));
        BOOST_TEST(std::fmod(rows[row].front().top, 5.5) + type_height <= 5.5);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_page_that_fits_is_not_changed_by_the_offer_of_more_forms) {
  const std::string document = test_document("invoice.pdf");
  BOOST_TEST((convert(document, "SmallPrint=MoreForms").out == convert(document).out));
}

BOOST_AUTO_TEST_SUITE_END()
