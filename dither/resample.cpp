#include "dither/resample.h"

#include <algorithm>
#include <cmath>

namespace centronics {
namespace {

constexpr int whole = 256;

/// The pixels under one cell, with the share of it that each covers. The shares add up to `whole`.
struct Taps {
  int first = 0;
  std::vector<std::uint16_t> shares;
};

Taps taps_for(const Axis& axis, int cell) {
  Taps taps{static_cast<int>(std::floor(axis.pixel_at(cell))), {}};
  for (int covered = 0, pixel = taps.first; covered < whole; ++pixel) {
    const int upto = static_cast<int>(std::lround(std::min(1.0, axis.cell_at(pixel + 1) - cell) * whole));
    if (upto <= 0) {
      ++taps.first;
    } else {
      taps.shares.push_back(static_cast<std::uint16_t>(upto - covered));
      covered = upto;
    }
  }
  return taps;
}

/// One row of cells, still at the source's resolution across.
struct Strip {
  int left = 0;
  std::vector<std::uint16_t> sums;
  std::vector<Shade> peaks;

  std::vector<std::vector<Shade>> scratch;
  std::vector<Greymap::Row> rows;

  void gather(const Greymap& page, const Taps& taps) {
    scratch.resize(std::max(scratch.size(), taps.shares.size()));
    rows.clear();
    int right = 0;
    for (int tap = 0; tap < std::ssize(taps.shares); ++tap) {
      const Greymap::Row& row = rows.emplace_back(page.row(taps.first + tap, scratch[tap]));
      if (row.shades.empty()) continue;
      left = right == 0 ? row.left : std::min(left, row.left);
      right = std::max(right, row.right());
    }
    sums.assign(right == 0 ? 0 : right - left, 0);
    peaks.assign(sums.size(), 0);
    for (std::size_t tap = 0; tap < rows.size(); ++tap) {
      if (!rows[tap].shades.empty()) add(rows[tap], taps.shares[tap]);
    }
  }

  void add(const Greymap::Row& row, std::uint16_t share) {
    std::uint16_t* __restrict sum = &sums[row.left - left];
    Shade* __restrict peak = &peaks[row.left - left];
    const Shade* shade = row.shades.data();
    for (std::size_t x = 0, count = row.shades.size(); x < count; ++x) {
      sum[x] = static_cast<std::uint16_t>(sum[x] + shade[x] * share);
      peak[x] = peak[x] > shade[x] ? peak[x] : shade[x];
    }
  }
};

}  // namespace

Cells resample(const Greymap& page, const Grid& grid) {
  const Axis across = axis_across(page.placement(), grid);
  const Axis down = axis_down(page.placement(), grid);
  std::vector<Taps> columns;
  columns.reserve(grid.columns);
  for (int x = 0; x < grid.columns; ++x) columns.push_back(taps_for(across, x));

  Cells cells{{grid.columns, grid.rows}, {grid.columns, grid.rows}};
  Strip strip;
  for (int y = 0; y < grid.rows; ++y) {
    strip.gather(page, taps_for(down, y));
    const int size = static_cast<int>(strip.sums.size());
    if (size == 0) continue;
    const int first = std::max(0, static_cast<int>(std::floor(across.cell_at(strip.left))));
    const int last = std::min(grid.columns, static_cast<int>(std::ceil(across.cell_at(strip.left + size))));
    Shade* __restrict means = cells.mean.row(y);
    Shade* __restrict peaks = cells.peak.row(y);
    for (int x = first; x < last; ++x) {
      const Taps& taps = columns[x];
      const int start = taps.first - strip.left;
      const int end = std::min(size, start + static_cast<int>(taps.shares.size()));
      int sum = whole * whole / 2;
      Shade peak = 0;
      for (int pixel = std::max(0, start); pixel < end; ++pixel) {
        sum += strip.sums[pixel] * taps.shares[pixel - start];
        peak = std::max(peak, strip.peaks[pixel]);
      }
      means[x] = static_cast<Shade>(sum / (whole * whole));
      peaks[x] = peak;
    }
  }
  return cells;
}

}  // namespace centronics
