#include "filters/barcode/room.h"

#include <algorithm>
#include <cstdlib>

namespace centronics::barcode {
namespace {

/// A paler tint is cleared to make room.
constexpr Shade darkest_ground = 100;

/// Counts the marks in any part of a window in a few steps.
class MarkCounts {
 public:
  MarkCounts(const Plane& marks, const Area& window)
      : window_(window), sums_(window.height() + 1, std::vector<int>(window.width() + 1)) {
    for (int y = 0; y < window.height(); ++y) {
      for (int x = 0; x < window.width(); ++x) {
        const int mark = marks.row(window.top + y)[window.left + x] > darkest_ground ? 1 : 0;
        sums_[y + 1][x + 1] = mark + sums_[y][x + 1] + sums_[y + 1][x] - sums_[y][x];
      }
    }
  }

  /// False if it leaves the window.
  [[nodiscard]] bool is_blank(const Area& area) const {
    if (area.left < window_.left || area.top < window_.top || area.right > window_.right ||
        area.bottom > window_.bottom)
      return false;
    return sum_to(area.right, area.bottom) + sum_to(area.left, area.top) ==
           sum_to(area.left, area.bottom) + sum_to(area.right, area.top);
  }

 private:
  [[nodiscard]] int sum_to(int x, int y) const { return sums_[y - window_.top][x - window_.left]; }

  Area window_;
  std::vector<std::vector<int>> sums_;
};

}  // namespace

std::optional<Place> RoomFinder::find(const std::vector<Area>& old, int width, int height,
                                      ModuleSize quiet) const {
  const Area& was = old.front();
  const int left = was.left + (was.width() - width) / 2;
  const int top = was.top + (was.height() - height) / 2;
  // It may keep either of its old edges, and move by its quiet zone besides.
  const int most_across = std::abs(width - was.width()) / 2 + 1 + quiet.across;
  const int most_down = std::abs(height - was.height()) / 2 + 1 + quiet.down;
  const Area window = overlap(
      Area{left, top, left + width, top + height}.grown(most_across + quiet.across, most_down + quiet.down),
      overlap(bounds_, {0, 0, marks_.width, marks_.height}));
  if (window.width() <= 0 || window.height() <= 0) return std::nullopt;
  Plane others = marks_;
  for (const Area& area : old) fill(area, 0, others);
  const MarkCounts counts(others, window);

  for (const int quarters : {4, 3, 2}) {
    std::optional<Place> best;
    int least_move = most_across + most_down + 1;
    for (int down = -most_down; down <= most_down; ++down) {
      for (int across = -most_across; across <= most_across; ++across) {
        const Area body{left + across, top + down, left + across + width, top + down + height};
        const Area room = body.grown(quiet.across * quarters / 4, quiet.down * quarters / 4);
        const int move = std::abs(across) + std::abs(down);
        if (move >= least_move || !counts.is_blank(room) ||
            std::ranges::any_of(rooms_, [&](const Area& taken) { return taken.meets(body); }))
          continue;
        best = {body, room};
        least_move = move;
      }
    }
    if (best) return best;
  }
  return std::nullopt;
}

void RoomFinder::take(const std::vector<Area>& old, const Place& place) {
  for (const Area& area : old) fill(area, 0, marks_);
  fill(place.body, 255, marks_);
  rooms_.push_back(place.room);
}

}  // namespace centronics::barcode
