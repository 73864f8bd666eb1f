#include "dither/diffuse.h"

#include <algorithm>
#include <array>

namespace centronics {
namespace {

/// Cells at each end of a row, as DotModel::neighbours needs.
constexpr int spare = 2;

/// Dots that may not touch still reach this share of a chequerboard's darkness without clumping.
constexpr double easily_reached = 0.7;

constexpr DotModel::Neighbours chequerboard_neighbours = 0b00'01010'10101;

int chequerboard_darkness(const DotModel& model) { return model.gain(chequerboard_neighbours) / 2; }

/// Squeezes the darkest shades into what a chequerboard can show, so that shadows keep their detail.
std::array<int, 256> tone_curve(int darkest) {
  std::array<int, 256> curve{};
  const int knee = static_cast<int>(darkest * easily_reached);
  for (int shade = 0; shade < 256; ++shade)
    curve[shade] = shade <= knee ? shade : knee + (shade - knee) * (darkest - knee) / (255 - knee);
  return curve;
}

/// The share of a dot, out of 255, that must be owed before it is struck. Following the shade keeps pale
/// areas from starting late, and a little noise breaks up the stripes that form in middle tones.
int threshold(int shade, int x, int y) {
  const unsigned hash =
      (static_cast<unsigned>(x) * 0x9E3779B1U ^ static_cast<unsigned>(y) * 0x85EBCA77U) * 0xC2B2AE3DU;
  // In shades. The threshold runs from a quarter of a dot for white to three quarters for black. The noise is
  // the hash's top six bits, at full strength in the middle tone and fading to none at both ends.
  constexpr int threshold_for_white = 64;
  constexpr int most_noise = 32;
  constexpr int middle_tone = 128;
  const int noise = static_cast<int>(hash >> 26) - most_noise;
  return threshold_for_white + shade / 2 + noise * std::min(shade, 255 - shade) / middle_tone;
}

}  // namespace

void diffuse(const Plane& shades, const DotModel& model, Adjacency adjacency, Plane& dots) {
  const int chequerboard = std::min(255, chequerboard_darkness(model));
  const bool forbidden = adjacency == Adjacency::forbidden;
  const auto wanted = tone_curve(forbidden ? chequerboard : 255);
  const int darkest_spaced = forbidden                      ? 255
                             : adjacency == Adjacency::free ? 0
                                                            : static_cast<int>(chequerboard * easily_reached);
  // Errors are in sixteenths of a shade. Every row has spare cells at each end.
  std::vector<int> errors(shades.width + 2 * spare);
  std::vector<int> below(errors.size());
  std::array<std::vector<Shade>, 3> rows;
  rows.fill(std::vector<Shade>(errors.size()));
  for (int y = 0; y < shades.height; ++y) {
    const Shade* shade = shades.row(y);
    errors.swap(below);
    std::ranges::fill(below, 0);
    std::ranges::rotate(rows, rows.begin() + 1);
    Shade* row = rows[2].data() + spare;
    std::copy_n(dots.row(y), dots.width, row);
    Shade darkest = 0;
    for (int x = 0; x < shades.width; ++x) darkest = darkest > shade[x] ? darkest : shade[x];
    if (darkest <= haze) continue;
    // Rows alternate in direction, which breaks up the worms of Floyd and Steinberg's method.
    const int step = y % 2 == 0 ? 1 : -1;
    for (int x = step > 0 ? 0 : shades.width - 1; x >= 0 && x < shades.width; x += step) {
      if (shade[x] <= haze || row[x] != 0) continue;
      const bool blocked = shade[x] <= darkest_spaced && (row[x - 1] | row[x + 1]) != 0;
      if (shade[x] >= 255 - haze) {
        row[x] = !blocked && (!forbidden || (x + y) % 2 == 0) ? 1 : 0;
        continue;
      }
      const int gain =
          model.gain(DotModel::neighbours(rows[0].data() + spare, rows[1].data() + spare, row, x, step));
      int error = wanted[shade[x]] + errors[x + spare] / 16;
      // The threshold is a share of the mean of this dot's gain and a whole cell.
      if (!blocked && error * 2 * 255 > (gain + 255) * threshold(wanted[shade[x]], x, y)) {
        row[x] = 1;
        error -= gain;
      }
      // What a dark area could not print must not spill into its neighbours.
      error = std::min(error, model.gain(0));
      errors[x + spare + step] += 7 * error;
      below[x + spare - step] += 3 * error;
      below[x + spare] += 5 * error;
      below[x + spare + step] += error;
    }
    std::copy_n(row, dots.width, dots.row(y));
  }
}

}  // namespace centronics
