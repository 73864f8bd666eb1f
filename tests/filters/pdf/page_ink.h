#pragma once

#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <set>
#include <string>
#include <utility>

#include "emulator/emulator.h"
#include "tests/support/run.h"

namespace support {

/// Where a Letter page has ink, as Ghostscript alone draws it.
class PageInk {
 public:
  /// Points, from the bottom left.
  struct Area {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
  };

  explicit PageInk(const std::string& document)
      : grey_(output_of({"gs", "-q", "-dSAFER", "-sDEVICE=pgmraw", "-r144", "-o", "-", "-"}, document)) {
    grey_.erase(0, grey_.size() - std::size_t{columns} * rows);
  }

  /// The dots in an area are the page's ink there: none is far from ink, and no ink is far from a dot.
  /// `right` and `down` are how many points they have moved together.
  void check_dots(const centronics::emulator::Paper& paper, const Area& area, double right = 0,
                  double down = 0) const {
    const Pixels ink = ink_in(area);
    const Pixels dots = dots_from(paper, area, right, down);
    BOOST_TEST(!ink.empty());
    BOOST_TEST(count_far_from(dots, ink) == 0, "some ink has no dot");
    BOOST_TEST(count_far_from(ink, dots) == 0, "some dots stand for no ink");
  }

  /// The same for a cell, which goes `down` with its row, and across to where the printer can start a word.
  void check_cell(const centronics::emulator::Paper& paper, const Area& area, double down) const {
    const auto centre = [](const Pixels& pixels) {
      return pixels.empty() ? 0 : (pixels.begin()->first + pixels.rbegin()->first) / 2.0 / scale;
    };
    const Pixels ink = ink_in(area);
    const double moved = centre(dots_from(paper, area, 0, down)) - centre(ink);
    // In points: half a character at 10 cpi, and a dot.
    BOOST_TEST(std::abs(moved) < 4.7);
    // The dots' own extent tells the move only to a dot.
    const auto fits = [&](double error) {
      const Pixels dots = dots_from(paper, area, moved + error, down);
      return count_far_from(dots, ink) == 0 && count_far_from(ink, dots) == 0;
    };
    BOOST_TEST(!ink.empty());
    BOOST_TEST(std::ranges::any_of(std::array{0.0, 0.5, -0.5, 1.0, -1.0}, fits), "the dots are not the ink");
  }

 private:
  using Pixels = std::set<std::pair<int, int>>;

  /// Pixels to a point.
  static constexpr int scale = 2;
  static constexpr int columns = 612 * scale;
  static constexpr int rows = 792 * scale;
  /// In pixels. Dots are a point apart, and a letter moves by up to half that and stretches to meet them.
  static constexpr int reach = 3;

  [[nodiscard]] Pixels ink_in(const Area& area) const {
    Pixels ink;
    for (int y = rows - (area.y + area.height) * scale; y < rows - area.y * scale; ++y) {
      for (int x = area.x * scale; x < (area.x + area.width) * scale; ++x) {
        if (grey_[y * columns + x] != '\xFF') ink.emplace(x, y);
      }
    }
    return ink;
  }

  static Pixels dots_from(const centronics::emulator::Paper& paper, const Area& area, double right,
                          double down) {
    const int left = area.x * scale;
    const int end = left + area.width * scale;
    const int bottom = rows - area.y * scale;
    const int top = bottom - area.height * scale;
    Pixels dots;
    for (const auto& dot : paper.dots) {
      // A dot's place is the corner of the cell that it stands for.
      const int x = static_cast<int>((dot.x * 72 + 0.5 - right) * scale);
      const int y = static_cast<int>((dot.y * 72 + 0.5 - down) * scale);
      if (x >= left && x < end && y >= top && y < bottom) dots.emplace(x, y);
    }
    return dots;
  }

  static long count_far_from(const Pixels& others, const Pixels& pixels) {
    return std::ranges::count_if(pixels, [&](const std::pair<int, int>& pixel) {
      for (int x = pixel.first - reach; x <= pixel.first + reach; ++x) {
        const auto near = others.lower_bound({x, pixel.second - reach});
        if (near != others.end() && *near <= std::pair(x, pixel.second + reach)) return false;
      }
      return true;
    });
  }

  std::string grey_;
};

}  // namespace support
