#include "dither/halftone.h"

#include <boost/test/unit_test.hpp>
#include <functional>
#include <random>

using namespace centronics;

namespace {

/// Two inches square.
Plane dots_of(int dpi, const std::function<int(int x, int y)>& shade) {
  Greymap page({static_cast<double>(dpi), static_cast<double>(dpi)});
  std::vector<std::uint8_t> row(2L * dpi);
  for (int y = 0; y < 2 * dpi; ++y) {
    for (int x = 0; x < 2 * dpi; ++x) row[x] = shade(x, y);
    page.add_row(row, false);
  }
  return halftone(page, {66, 72, 132, 144}, {});
}

int count(const Plane& dots, int left = 0, int top = 0, int right = 132, int bottom = 144) {
  int total = 0;
  for (int y = top; y < bottom; ++y)
    total += static_cast<int>(std::count(dots.row(y) + left, dots.row(y) + right, 1));
  return total;
}

const auto resolutions = {30, 72, 100, 288, 300, 600, 1200};

}  // namespace

BOOST_AUTO_TEST_SUITE(halftoning)

BOOST_AUTO_TEST_CASE(black_is_solid_and_white_is_clean) {
  for (const int dpi : resolutions) {
    BOOST_TEST(count(dots_of(dpi, [](int, int) { return 255; })) == 132 * 144);
    BOOST_TEST(count(dots_of(dpi, [](int x, int y) { return (x + y) % 4; })) == 0);
  }
}

BOOST_AUTO_TEST_CASE(a_black_square_is_a_true_rectangle_wherever_it_lies) {
  for (int shift = 0; shift < 5; ++shift) {
    const Plane dots = dots_of(288, [=](int x, int y) {
      return x >= 100 + shift && x < 388 + shift && y >= 100 + shift && y < 388 + shift ? 255 : 0;
    });
    BOOST_TEST(count(dots) == 66 * 72);
  }
}

BOOST_AUTO_TEST_CASE(hairlines_are_unbroken_and_one_dot_wide) {
  for (const int dpi : {100, 288, 600, 1200}) {
    for (int at = dpi; at < dpi + 5; ++at) {
      BOOST_TEST(count(dots_of(dpi, [=](int x, int) { return x == at ? 255 : 0; })) == 144);
      BOOST_TEST(count(dots_of(dpi, [=](int, int y) { return y == at ? 255 : 0; })) == 132);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_grey_hairline_and_an_antialiased_one_survive) {
  BOOST_TEST(count(dots_of(288, [](int, int y) { return y == 50 ? 60 : 0; })) == 132);
  BOOST_TEST(count(dots_of(144, [](int x, int) { return x == 50 || x == 51 ? 120 : 0; })) == 144);
}

BOOST_AUTO_TEST_CASE(darker_shades_get_more_dots) {
  int before = 0;
  for (int shade = 16; shade < 256; shade += 32) {
    const int dots = count(dots_of(288, [=](int, int) { return shade; }));
    BOOST_TEST(dots > before);
    BOOST_TEST(dots < 132 * 144);
    before = dots;
  }
}

BOOST_AUTO_TEST_CASE(a_raster_that_is_already_dithered_keeps_its_shade) {
  std::mt19937 random(1);
  const int dithered = count(dots_of(300, [&](int, int) { return random() % 4 == 0 ? 255 : 0; }));
  const int smooth = count(dots_of(300, [](int, int) { return 64; }));
  BOOST_TEST(std::abs(dithered - smooth) < 132 * 144 / 20);
}

BOOST_AUTO_TEST_CASE(a_white_line_on_black_stays_open) {
  BOOST_TEST(count(dots_of(288, [](int x, int) { return x >= 100 && x < 106 ? 0 : 255; })) <= 131 * 144);
}

BOOST_AUTO_TEST_SUITE_END()
