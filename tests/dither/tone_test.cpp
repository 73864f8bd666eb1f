#include <boost/test/unit_test.hpp>
#include <cmath>
#include <functional>
#include <random>

#include "dither/cups_dither.h"
#include "dither/halftone.h"

using namespace centronics;

namespace {

const Grid grid_351{66, 72, 66, 72};
const Grid grid_350{100, 480.0 / 7, 100, 68};
const auto dithers = {Dither::mixed, Dither::photo, Dither::cups, Dither::ordered};

/// One inch square, from 288 dpi.
Plane dots_of(const Grid& grid, const Method& method, const std::function<int(int x, int y)>& shade) {
  Greymap page({288, 288});
  std::vector<std::uint8_t> row(288);
  for (int y = 0; y < 288; ++y) {
    for (int x = 0; x < 288; ++x) row[x] = shade(x, y);
    page.add_row(row, false);
  }
  return halftone(page, grid, method);
}

/// The share of the middle of the square that round dots cover.
double covered(const Plane& dots, const Grid& grid, double diameter) {
  std::mt19937 random(1);
  std::uniform_real_distribution place(0.1, 0.9);
  constexpr int points = 12000;
  int inked = 0;
  for (int point = 0; point < points; ++point) {
    const double x = place(random);
    const double y = place(random);
    bool hit = false;
    for (int near = 0; near < 12; ++near) {
      const int column = static_cast<int>(x * grid.across) - 1 + near % 4;
      const int row = static_cast<int>(y * grid.down) - 1 + near / 4;
      hit = hit || (dots.row(row)[column] != 0 &&
                    std::hypot(x - column / grid.across, y - row / grid.down) < diameter / 2);
    }
    inked += hit ? 1 : 0;
  }
  return static_cast<double>(inked) / points;
}

double darkness(const Grid& grid, const Method& method, int shade) {
  return covered(dots_of(grid, method, [=](int, int) { return shade; }), grid, method.dot_size) /
         covered(dots_of(grid, {}, [](int, int) { return 255; }), grid, method.dot_size);
}

int touching(const Plane& dots) {
  int count = 0;
  for (int y = 0; y < dots.height; ++y) {
    for (int x = 1; x < dots.width; ++x) count += dots.row(y)[x] & dots.row(y)[x - 1];
  }
  return count;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(tones)

BOOST_AUTO_TEST_CASE(every_dither_covers_as_much_paper_as_the_shade_asks_for) {
  for (const Grid& grid : {grid_351, grid_350}) {
    for (const Dither dither : dithers) {
      if (dither == Dither::cups && !has_cups_dither()) continue;
      for (const int shade : {30, 128, 210}) {
        const double printed = darkness(grid, {.dither = dither}, shade);
        BOOST_TEST(std::abs(printed - shade / 255.0) < 0.03, grid.across << " dpi, dither "
                                                                         << static_cast<int>(dither) << ": "
                                                                         << shade << " gave " << printed);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(larger_dots_are_allowed_for) {
  BOOST_TEST(std::abs(darkness(grid_351, {.dot_size = 0.021}, 100) - 100 / 255.0) < 0.03);
}

BOOST_AUTO_TEST_CASE(no_dither_lets_dots_touch_where_that_is_forbidden) {
  std::mt19937 random(2);
  for (int round = 0; round < 40; ++round) {
    const int size = 1 + static_cast<int>(random() % 60);
    const auto seed = static_cast<unsigned>(random());
    const Plane dots =
        dots_of(grid_350, {static_cast<Dither>(round % 5), Adjacency::forbidden}, [&](int x, int y) {
          const unsigned patch = (x / size * 31 + y / size) * 2654435761U ^ seed;
          return std::clamp(static_cast<int>(patch >> 23) - 128, 0, 255);
        });
    BOOST_TEST(touching(dots) == 0);
    BOOST_TEST(std::ranges::count(dots.cells, 1) > 0);
  }
}

BOOST_AUTO_TEST_CASE(upright_hairlines_stay_whole_in_any_column_when_dots_may_not_touch) {
  for (int at = 100; at < 108; ++at) {
    const Plane dots = dots_of(grid_350, {.adjacency = Adjacency::forbidden},
                               [=](int x, int) { return x >= at && x < at + 2 ? 255 : 0; });
    BOOST_TEST(std::ranges::count(dots.cells, 1) == 68);
  }
}

BOOST_AUTO_TEST_CASE(tints_and_thin_rules_avoid_touching_dots_but_black_stays_solid) {
  const Method method{.adjacency = Adjacency::avoided_where_unseen};
  BOOST_TEST(touching(dots_of(grid_350, method, [](int, int) { return 110; })) == 0);
  BOOST_TEST(touching(dots_of(grid_350, method, [](int, int y) { return y == 100 ? 255 : 0; })) == 0);
  BOOST_TEST(touching(dots_of(grid_350, method, [](int, int) { return 255; })) == 99 * 68);
}

BOOST_AUTO_TEST_SUITE_END()
