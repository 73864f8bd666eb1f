#include <fmt/format.h>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/page_ink.h"
#include "tests/filters/pdf/rule_reading.h"

using namespace support;

namespace {

/// PDF operators that set the colours of a ground, of the text on it, and of a veil over both, if any.
struct Colours {
  std::string ground;
  std::string text;
  std::string veil;
};

/// A bar for each, with `words` on it.
std::string bars(const std::vector<Colours>& all, const std::string& words) {
  std::string content;
  int y = 700;
  for (const Colours& colours : all) {
    const std::string bar = box(66, y - 8, 200, 24);
    content += fmt::format("q {} {} {} {}", colours.ground, bar, colours.text, text(72, y, 12, words));
    if (!colours.veil.empty()) content += fmt::format("/Veil gs {} {}", colours.veil, bar);
    content += "Q\n";
    y -= 48;
  }
  return content;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_contrast)

BOOST_AUTO_TEST_CASE(text_that_is_lost_in_its_ground_leaves_no_trace) {
  const std::vector<Colours> hidden{
      {"0 0 0 1 k", "0 g"}, {"0 0 0 rg", "0 0 0 1 k"}, {"0 0 0 1 k", "0.6 0.4 0.4 1 k"},
      {"0 g", "0.12 g"},    {"1 g", "0.96 g"},         {"0.2 0.4 0.8 rg", "0.2 0.4 0.8 rg"},
      {"0.5 g", "0.55 g"},  {"1 g", "0 g", "1 g"},     {"1 g", "0 g", "0 g"},
      {"0.8 g", "0.77 g"}};
  // The last bar's tint is dropped for the sake of this word, which must not bring out its neighbour.
  const std::string seen = text(200, 700 - 48 * 9, 12, "OPEN");
  const std::string document = one_page(bars(hidden, "SECRET 4711") + seen);
  for (const char* model : {"351", "703"}) {
    BOOST_TEST_INFO_SCOPE(model);
    const auto paper = paper_from(document, "", model);
    BOOST_TEST(reading_of(paper) == "OPEN");
    BOOST_CHECK(paper.dots == paper_from(one_page(bars(hidden, "") + seen), "", model).dots);
  }
}

BOOST_AUTO_TEST_CASE(faint_text_that_can_be_read_is_typed) {
  const std::vector<Colours> faint{{"1 g", "0.8 g"},  {"1 g", "0.93 g"}, {"0 g", "1 g"},
                                   {"0 g", "0.25 g"}, {"0.85 g", "1 g"}, {"0 0 1 rg", "1 0 0 rg"}};
  for (const char* model : {"351", "703"})
    BOOST_TEST(reading_of(without_rules(paper_from(one_page(bars(faint, "-4.50")), "", model))) ==
               "-4.50 -4.50 -4.50 -4.50 -4.50 -4.50");
}

BOOST_AUTO_TEST_CASE(text_that_differs_from_its_ground_only_in_hue_is_typed) {
  const std::string page = one_page(bars({{"0 0.5 1 rg", "1 0 0 rg"}, {"1 g", "1 1 0.6 rg"}}, "-4.50"));
  for (const char* options : {"", "fit-to-page media=Legal page-left=1in"})
    BOOST_TEST(reading_of(paper_from(page, options)) == "-4.50 -4.50");
}

BOOST_AUTO_TEST_CASE(faint_text_that_cannot_be_typed_is_drawn_whole) {
  const auto figure = [](double y) { return text(72, y, 12, "1357", "Liar"); };
  const auto paper =
      paper_from(one_page("0.92 g " + figure(700) + "0.8 g " + box(66, 592, 200, 24) + "1 g " + figure(600)));
  BOOST_TEST(reading_of(paper) == "");
  PageInk(one_page(figure(700) + figure(600))).check_dots(paper, {60, 580, 220, 140});
}

BOOST_AUTO_TEST_SUITE_END()
