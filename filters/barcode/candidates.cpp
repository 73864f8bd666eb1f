#include "filters/barcode/candidates.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>

namespace centronics::barcode {
namespace {

/// In inches. A window of three tiles each way fits in the smallest code in use, and is taller than a line of
/// text.
constexpr double tile_side = 1.0 / 18;
constexpr int window_tiles = 3;
/// Codes are half ink, and bold text about a quarter.
constexpr double least_ink = 0.36;
/// A stretch of narrow bars has less. Its tiles are alike along the bars, to within so many shades.
constexpr double least_ink_of_bars = 0.15;
constexpr int most_change_along_bars = 16;
/// In inches: the widest space within a code, and then its quiet zone.
constexpr double surround = 0.3;
/// The same for a Data Matrix or an Aztec code, which zxing-cpp 1.4 finds only in the middle of a picture.
constexpr double close_surround = 0.1;
/// In pixels an inch: coarser pictures are enlarged.
constexpr double least_resolution = 200;

/// Each tile's mean shade, from one row in a few.
Plane tile_shades(const Greymap& page, int across, int down) {
  constexpr int rows_looked_at = 4;
  std::vector<std::vector<int>> sums(page.height() / down + 1);
  std::vector<Shade> scratch;
  std::size_t width = 0;
  for (int y = 0; y < std::ssize(sums); ++y) {
    for (int look = 0; look < rows_looked_at; ++look) {
      const Greymap::Row row = page.row(y * down + look * down / rows_looked_at, scratch);
      sums[y].resize(std::max<std::size_t>(sums[y].size(), row.right() / across + 1));
      for (int x = row.left, end = 0; x < row.right(); x = end) {
        end = std::min(row.right(), (x / across + 1) * across);
        const auto part = row.shades.subspan(x - row.left, end - x);
        sums[y][x / across] += std::accumulate(part.begin(), part.end(), 0);
      }
    }
    width = std::max(width, sums[y].size());
  }
  Plane tiles(static_cast<int>(width), static_cast<int>(sums.size()));
  for (int y = 0; y < tiles.height; ++y)
    std::ranges::transform(sums[y], tiles.row(y),
                           [&](int sum) { return static_cast<Shade>(sum / (across * rows_looked_at)); });
  return tiles;
}

bool meet(const Box& a, const Box& b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

Box grown(const Box& box, double by) {
  return {box.left - by, box.top - by, box.right + by, box.bottom + by};
}

void join(Box box, std::vector<Box>& parts) {
  const auto meets = [&](const Box& other) { return meet(box, other); };
  for (auto met = parts.end(); (met = std::ranges::find_if(parts, meets)) != parts.end(); parts.erase(met)) {
    box = {std::min(box.left, met->left), std::min(box.top, met->top), std::max(box.right, met->right),
           std::max(box.bottom, met->bottom)};
  }
  parts.push_back(box);
}

/// Whether a window's shade changes one way and not the other.
bool has_bars(const Plane& tiles, int left, int top) {
  int across = 0;
  int down = 0;
  for (int y = top; y < top + window_tiles; ++y) {
    for (int x = left; x < left + window_tiles; ++x) {
      across = std::max(across, std::abs(tiles.row(y)[x] - tiles.row(y)[left]));
      down = std::max(down, std::abs(tiles.row(y)[x] - tiles.row(top)[x]));
    }
  }
  return (across > most_change_along_bars) != (down > most_change_along_bars);
}

}  // namespace

std::vector<Box> find_dense_parts(const Greymap& page) {
  const Placement& at = page.placement();
  const int across = std::max(1, static_cast<int>(at.across * tile_side));
  const int down = std::max(1, static_cast<int>(at.down * tile_side));
  const Plane tiles = tile_shades(page, across, down);
  std::vector<Box> parts;
  std::vector<Box> cores;
  for (int y = 0; y + window_tiles <= tiles.height; ++y) {
    for (int x = 0; x + window_tiles <= tiles.width; ++x) {
      int sum = 0;
      for (int row = y; row < y + window_tiles; ++row)
        sum = std::accumulate(tiles.row(row) + x, tiles.row(row) + x + window_tiles, sum);
      const double ink = sum / (255.0 * window_tiles * window_tiles);
      if (ink < least_ink_of_bars || (ink < least_ink && !has_bars(tiles, x, y))) continue;
      const Box window{at.left + x * across / at.across, at.top + y * down / at.down,
                       at.left + (x + window_tiles) * across / at.across,
                       at.top + (y + window_tiles) * down / at.down};
      join(grown(window, surround), parts);
      if (ink >= least_ink) join(grown(window, close_surround), cores);
    }
  }
  std::vector<Box> worth_a_search;
  for (const Box& part : parts) {
    std::vector<Box> own;
    std::ranges::copy_if(cores, std::back_inserter(own), [&](const Box& core) { return meet(core, part); });
    if (own.empty()) continue;
    worth_a_search.push_back(part);
    const auto area = [](const Box& box) { return (box.right - box.left) * (box.bottom - box.top); };
    if (own.size() > 1 || area(part) > area(grown(own.front(), surround)))
      worth_a_search.insert(worth_a_search.end(), own.begin(), own.end());
  }
  return worth_a_search;
}

Crop crop(const Greymap& page, const Box& part) {
  const Placement& at = page.placement();
  const double finer = std::max(at.across, at.down);
  const double resolution = finer * std::ceil(least_resolution / finer);
  const int left = static_cast<int>(std::floor((part.left - at.left) * at.across));
  const int top = static_cast<int>(std::floor((part.top - at.top) * at.down));
  Crop result{{static_cast<int>((part.right - part.left) * resolution),
               static_cast<int>((part.bottom - part.top) * resolution)},
              {resolution, resolution, at.left + left / at.across, at.top + top / at.down}};
  std::vector<int> columns(result.shades.width);
  for (int x = 0; x < result.shades.width; ++x)
    columns[x] = left + static_cast<int>((x + 0.5) * at.across / resolution);
  std::vector<Shade> scratch;
  for (int y = 0; y < result.shades.height; ++y) {
    const Greymap::Row row = page.row(top + static_cast<int>((y + 0.5) * at.down / resolution), scratch);
    std::ranges::transform(columns, result.shades.row(y), [&](int x) {
      return x >= row.left && x < row.right() ? row.shades[x - row.left] : Shade{0};
    });
  }
  return result;
}

}  // namespace centronics::barcode
