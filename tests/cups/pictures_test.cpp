#include <fmt/format.h>

#include <boost/test/unit_test.hpp>
#include <cstdlib>

#include "tests/cups/fixture.h"
#include "tests/support/pdf.h"

using namespace through_cups;

namespace {

/// Prints a Letter page with the defaults, and as drawn with the default raster and the coarse one.
template <typename Check>
void by_every_route(const std::string& content, Check check) {
  for (const support::Options& options :
       {support::Options{}, support::Options{as_drawn}, support::Options{as_drawn, coarse}}) {
    BOOST_TEST_CONTEXT((options.empty() ? "the defaults" : options.back())) {
      check(only_form(print(support::make_pdf({{.content = content}}), options)));
    }
  }
}

int holes_inside_the_edge(const Ink& ink) {
  int holes = 0;
  for (int row = ink.top + 1; row < ink.top + ink.height - 1; ++row) {
    for (int column = ink.left + 1; column < ink.left + ink.width - 1; ++column) {
      if (!ink.dots.contains({column, row})) ++holes;
    }
  }
  return holes;
}

/// Counts the separate lines met on a straight walk.
int lines_crossed(const Ink& ink, std::pair<int, int> place, std::pair<int, int> step, int steps) {
  int lines = 0;
  bool inked = false;
  for (int taken = 0; taken < steps; ++taken) {
    const bool was_inked = std::exchange(inked, ink.dots.contains(place));
    if (inked && !was_inked) ++lines;
    place = {place.first + step.first, place.second + step.second};
  }
  return lines;
}

constexpr int hairlines = 20;

/// Lines of no width and of a tenth of a point, spaced so that they fall at every phase of the grid.
std::string ruled(bool upright) {
  std::string content;
  for (int line = 0; line < hairlines; ++line) {
    const double place = 100 + line * 7.13;
    content += line % 2 == 0 ? "0 w " : "0.1 w ";
    content += upright ? fmt::format("{0:.2f} 100 m {0:.2f} 244 l S\n", place)
                       : fmt::format("100 {0:.2f} m 244 {0:.2f} l S\n", place);
  }
  return content;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pictures)

BOOST_AUTO_TEST_CASE(a_black_box_is_solid_and_the_white_round_it_is_clean) {
  by_every_route(box(100.3, 500.4, 144, 72), [](const Ink& ink) {
    BOOST_TEST(holes_inside_the_edge(ink) == 0);
    BOOST_TEST(std::abs(ink.width - 2 * columns_per_inch) <= 1, "the width is " << ink.width);
    BOOST_TEST(std::abs(ink.height - rows_per_inch) <= 1, "the height is " << ink.height);
  });
}

BOOST_AUTO_TEST_CASE(black_type_has_no_holes) {
  // Helvetica's I is a plain bar.
  by_every_route(text(100.3, 500.4, 96, "I"), [](const Ink& ink) {
    BOOST_TEST(ink.width >= 7);
    BOOST_TEST(holes_inside_the_edge(ink) == 0);
  });
}

BOOST_AUTO_TEST_CASE(upright_hairlines_survive_unbroken) {
  by_every_route(ruled(true), [](const Ink& ink) {
    BOOST_TEST(ink.height >= 2 * rows_per_inch - 1);
    for (int row = ink.top + 1; row < ink.top + ink.height - 1; ++row) {
      BOOST_TEST_REQUIRE(lines_crossed(ink, {ink.left, row}, {1, 0}, ink.width) == hairlines);
    }
  });
}

BOOST_AUTO_TEST_CASE(level_hairlines_survive_unbroken) {
  by_every_route(ruled(false), [](const Ink& ink) {
    BOOST_TEST(ink.width >= 2 * columns_per_inch - 1);
    for (int column = ink.left + 1; column < ink.left + ink.width - 1; ++column) {
      BOOST_TEST_REQUIRE(lines_crossed(ink, {column, ink.top}, {0, 1}, ink.height) == hairlines);
    }
  });
}

BOOST_AUTO_TEST_CASE(middle_grey_is_a_pattern_and_neither_black_nor_white) {
  by_every_route("0.5 g\n" + box(72, 500, 144, 144), [](const Ink& ink) {
    const double share = static_cast<double>(ink.dots.size()) / (4 * columns_per_inch * rows_per_inch);
    BOOST_TEST(share > 0.15);
    BOOST_TEST(share < 0.65);
  });
}

BOOST_AUTO_TEST_SUITE_END()
