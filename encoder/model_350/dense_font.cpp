#include "encoder/model_350/dense_font.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "encoder/model_350/dense_strokes.h"

namespace centronics {
namespace {

constexpr int columns = 13;
constexpr int rows = 16;
constexpr double baseline = 12;
/// Under an accent, a capital starts on this row.
constexpr double top_under_accent = 4;

struct Point {
  double x = 0;
  double y = 0;
};

/// For each place, how far the nearest stroke passes from it.
using Distances = std::array<std::array<double, columns>, rows>;

Point between(Point from, Point to, double share) {
  return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

void trace(Point from, Point control, Point to, Distances& distances) {
  // Several to each row or column of the longest stroke.
  constexpr int samples = 96;
  for (int sample = 0; sample <= samples; ++sample) {
    const double share = static_cast<double>(sample) / samples;
    const Point at = between(between(from, control, share), between(control, to, share), share);
    const double x = std::round(at.x);
    const double y = std::round(at.y);
    double& distance = distances.at(static_cast<std::size_t>(y)).at(static_cast<std::size_t>(x));
    distance = std::min(distance, std::hypot(at.x - x, at.y - y));
  }
}

/// The rows from 0 to the baseline are drawn from `top` down.
void draw(std::string_view strokes, double top, Distances& distances) {
  const auto take_point = [&] {
    const auto digit = [&](std::size_t at) { return std::stoi(std::string(1, strokes.at(at)), nullptr, 16); };
    const double y = digit(1);
    const Point point{static_cast<double>(digit(0)),
                      y > baseline ? y : top + y * (baseline - top) / baseline};
    strokes.remove_prefix(2);
    return point;
  };
  for (Point pen; !strokes.empty();) {
    if (strokes.front() != '-' && strokes.front() != '~') {
      if (strokes.front() == ' ') strokes.remove_prefix(1);
      pen = take_point();
      trace(pen, pen, pen, distances);
      continue;
    }
    const bool curved = strokes.front() == '~';
    strokes.remove_prefix(1);
    const Point control = take_point();
    const Point end = curved ? take_point() : control;
    trace(pen, curved ? control : between(pen, end, 0.5), end, distances);
    pen = end;
  }
}

/// The columns of a row to strike: of each run that strokes cross, every other one, from both ends.
std::vector<int> dots_of(const std::array<double, columns>& distances) {
  // A stroke that only grazes a place's corner leaves no dot there.
  constexpr double reach = 0.5;
  std::vector<int> dots;
  for (int left = 0; left < columns; ++left) {
    if (distances[left] > reach) continue;
    int right = left;
    while (right + 1 < columns && distances[right + 1] <= reach) ++right;
    const int end = right;
    for (; right - left >= 2; left += 2, right -= 2) dots.insert(dots.end(), {left, right});
    if (left == right) dots.push_back(left);
    if (right == left + 1) {
      // Of two that are as near, the outer keeps a letter symmetrical.
      const double lead = distances[right] - distances[left];
      constexpr double tie = 0.02;
      dots.push_back(lead > tie || (lead > -tie && left < columns / 2) ? left : right);
    }
    left = end;
  }
  return dots;
}

DenseGlyph glyph_of(unsigned char code) {
  Distances distances;
  for (auto& row : distances) row.fill(1);
  const auto* letter = std::ranges::find(dense_strokes::accented, code, &dense_strokes::Accented::code);
  if (letter == dense_strokes::accented.end()) {
    draw(dense_strokes::of(code), 0, distances);
  } else {
    const bool makes_room =
        letter->base >= 'A' && letter->base <= 'Z' && letter->accent != dense_strokes::cedilla;
    draw(letter->base == 'i' ? dense_strokes::dotless_i : dense_strokes::of(letter->base),
         makes_room ? top_under_accent : 0, distances);
    draw(letter->accent, 0, distances);
  }
  DenseGlyph glyph{};
  for (int row = 0; row < rows; ++row) {
    for (const int column : dots_of(distances[row]))
      glyph[row % dense_passes][column + 1] |= static_cast<std::uint8_t>(1U << row / dense_passes);
  }
  return glyph;
}

}  // namespace

const DenseGlyph& dense_glyph_350(unsigned char code) {
  static const auto font = [] {
    std::array<DenseGlyph, 256> glyphs{};
    for (std::size_t at = 0; at < glyphs.size(); ++at) glyphs[at] = glyph_of(static_cast<unsigned char>(at));
    return glyphs;
  }();
  return font[code];
}

}  // namespace centronics
