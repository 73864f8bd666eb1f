#include "encoder/sprinter/black.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace centronics::sprinter {
namespace {

/// Areas paler than this are left alone while that is enough. Text is paler.
constexpr double pale = 0.3;
/// Diffusion only comes near the count that it is asked for.
constexpr double aim = 0.985;
/// The rows over which lightening fades from full strength to none.
constexpr double fade_rows = 200;

/// In dots each way: a shade is judged over 9 x 9, enough to even out a halftone's pattern.
constexpr int shade_reach = 4;
/// The share of black from which a halftone is dark enough for its white dots to stand apart.
constexpr double dark = 0.62;

/// A number for each dot, or for each row.
using Shares = std::vector<std::vector<double>>;
using Rows = std::vector<double>;

/// Counts the dots in any square.
class SquareCounts {
 public:
  explicit SquareCounts(const Bitmap& dots)
      : width_(dots.width()), height_(dots.height()), sums_(height_ + 1, std::vector<int>(width_ + 1)) {
    for (int y = 0; y < height_; ++y) {
      for (int x = 0; x < width_; ++x)
        sums_[y + 1][x + 1] = sums_[y][x + 1] + sums_[y + 1][x] - sums_[y][x] + (dots.at(x, y) ? 1 : 0);
    }
  }

  /// The share of black within `reach` of a place, as far as that lies in the picture.
  [[nodiscard]] double black(int x, int y, int reach) const {
    const int left = std::clamp(x - reach, 0, width_ - 1);
    const int right = std::clamp(x + reach + 1, 1, width_);
    const int top = std::clamp(y - reach, 0, height_ - 1);
    const int bottom = std::clamp(y + reach + 1, 1, height_);
    const double count = sums_[bottom][right] - sums_[top][right] - sums_[bottom][left] + sums_[top][left];
    return count / ((right - left) * (bottom - top));
  }

 private:
  int width_;
  int height_;
  std::vector<std::vector<int>> sums_;
};

/// Whether a blank square of 3 x 3 lies right beside the dot.
bool touches_clear_paper(const SquareCounts& counts, int x, int y) {
  for (const int down : {-2, 0, 2}) {
    for (const int across : {-2, 0, 2}) {
      if (counts.black(x + across, y + down, 1) == 0) return true;
    }
  }
  return false;
}

/// In a dark halftone the white dots stand apart, so three in a line are part of a stroke.
bool touches_white_stroke(const Bitmap& dots, const SquareCounts& counts, int x, int y) {
  if (counts.black(x, y, shade_reach) < dark) return false;
  const auto white = [&](int across, int down) {
    return across >= 0 && across < dots.width() && down >= 0 && down < dots.height() &&
           !dots.at(across, down);
  };
  for (int down = y - 1; down <= y + 1; ++down) {
    for (int across = x - 1; across <= x + 1; ++across) {
      if (!white(across, down)) continue;
      for (const auto& [right, lower] : {std::pair{1, 0}, {0, 1}}) {
        if (white(across - right, down - lower) && white(across + right, down + lower)) return true;
      }
    }
  }
  return false;
}

/// The dots that give shapes and letters their edges.
Bitmap outlines_of(const Bitmap& dots) {
  const SquareCounts counts(dots);
  Bitmap outlines(dots.width(), dots.height());
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) {
      if (dots.at(x, y))
        outlines.set(x, y, touches_clear_paper(counts, x, y) || touches_white_stroke(dots, counts, x, y));
    }
  }
  return outlines;
}

/// How much of each dot may go: its share of what makes its surroundings darker than `floor`.
Shares spare_ink(const Bitmap& dots, const Bitmap& kept, double floor) {
  const SquareCounts counts(dots);
  Shares shares(dots.height(), Rows(dots.width()));
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) {
      if (dots.at(x, y) && !kept.at(x, y))
        shares[y][x] = std::max(0.0, 1 - floor / counts.black(x, y, shade_reach));
    }
  }
  return shares;
}

Rows row_counts(const Bitmap& dots) {
  Rows counts(dots.height());
  for (int y = 0; y < dots.height(); ++y) counts[y] = static_cast<double>(std::ranges::count(dots.row(y), 1));
  return counts;
}

double sum(const Rows& rows, int top, int count) {
  const auto bottom = std::min(std::ssize(rows), std::ptrdiff_t{top} + count);
  return std::accumulate(rows.begin() + top, rows.begin() + bottom, 0.0);
}

/// How much of each row's spare ink must go, from 0 to 1.
Rows strengths(const Bitmap& dots, const Shares& shares, int speed) {
  const int height = dots.height();
  const Rows counts = row_counts(dots);
  Rows spare(height);
  for (int y = 0; y < height; ++y) spare[y] = sum(shares[y], 0, dots.width());
  Rows strength(height);
  for (const BlackLimit limit : {burst_limit(speed), sustained_limit}) {
    for (int top = 0; top < height; ++top) {
      const double black = sum(counts, top, limit.rows);
      if (black <= limit.dots) continue;
      const double excess = black - aim * limit.dots;
      const double needed = excess / std::max(excess, sum(spare, top, limit.rows));
      for (int y = top; y < std::min(height, top + limit.rows); ++y)
        strength[y] = std::max(strength[y], needed);
    }
  }
  // Nothing needs to match across blank rows.
  const auto fade = [&](int y, int from) {
    if (sum(counts, std::min(y, from), 2) > 0)
      strength[y] = std::max(strength[y], strength[from] - 1 / fade_rows);
  };
  for (int y = 1; y < height; ++y) fade(y, y - 1);
  for (int y = height - 2; y >= 0; --y) fade(y, y + 1);
  return strength;
}

/// Floyd and Steinberg's diffusion of the ink that is owed, which can only be paid by a dot that may go.
void thin(Bitmap& dots, const Shares& shares, const Rows& strength) {
  const int width = dots.width();
  Rows owed(width + 2);
  for (int y = 0; y < dots.height(); ++y) {
    Rows below(width + 2);
    const int step = y % 2 == 0 ? 1 : -1;
    for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      const double share = shares[y][x] * strength[y];
      double debt = owed[x + 1] + share;
      if (share > 0 && debt > 0.5) {
        dots.set(x, y, false);
        debt -= 1;
      }
      const int ahead = std::clamp(x + step, 0, width - 1) + 1;
      (ahead == x + 1 ? below : owed)[ahead] += debt * 7 / 16;
      below[std::clamp(x - step, 0, width - 1) + 1] += debt * 3 / 16;
      below[x + 1] += debt * 5 / 16;
      below[ahead] += debt / 16;
    }
    owed = std::move(below);
  }
}

}  // namespace

int BlackMeter::room(BlackLimit limit) const {
  return limit.dots - std::accumulate(rows_.begin(), rows_.begin() + limit.rows - 1, 0);
}

int BlackMeter::room(int speed) const {
  return std::max(0, std::min(room(burst_limit(speed)), room(sustained_limit)));
}

void BlackMeter::add(int dots) {
  std::shift_right(rows_.begin(), rows_.end(), 1);
  rows_.front() = dots;
}

void BlackMeter::add_blank(int rows) {
  for (int row = 0; row < std::min(rows, sustained_limit.rows); ++row) add(0);
}

bool keeps_to(const Bitmap& dots, BlackLimit limit) {
  const Rows counts = row_counts(dots);
  for (int top = 0; top < dots.height(); ++top) {
    if (sum(counts, top, limit.rows) > limit.dots) return false;
  }
  return true;
}

Bitmap lighten(Bitmap dots, int speed) {
  const Bitmap outlines = outlines_of(dots);
  // The second round takes what diffusion left over, and the last spares nothing.
  for (const bool all : {false, false, true}) {
    if (keeps_to(dots, burst_limit(speed)) && keeps_to(dots, sustained_limit)) break;
    const Shares shares = all ? spare_ink(dots, {}, 0) : spare_ink(dots, outlines, pale);
    thin(dots, shares, strengths(dots, shares, speed));
  }
  return dots;
}

}  // namespace centronics::sprinter
