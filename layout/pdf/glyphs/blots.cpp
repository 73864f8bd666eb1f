#include "layout/pdf/glyphs/blots.h"

#include "layout/pdf/glyphs/contrast.h"

namespace centronics::pdf {

Blots::Blots(const DrawnPage& page) {
  // While the rows are scanned, a run's `blot` is an earlier run of the same blot, or the run itself.
  for (int y = 0; y < page.whole.height; ++y) scan_row(page, y);
  for (int at = 0; at < std::ssize(runs_); ++at) {
    Run& run = runs_[at];
    if (run.blot == at) {
      run.blot = static_cast<int>(blots_.size());
      blots_.push_back({.shade = page.whole.line(run.y)[run.left], .left = run.left});
    } else {
      run.blot = runs_[run.blot].blot;
    }
    Blot& blot = blots_[run.blot];
    blot.runs.push_back({run.y, run.left, run.right});
    blot.left = std::min(blot.left, run.left);
    blot.right = std::max(blot.right, run.right);
    blot.area += run.right - run.left;
  }
}

std::span<const Blots::Run> Blots::within(int y, int left, int right) const {
  const auto row = std::span(runs_).subspan(row_starts_[y], row_starts_[y + 1] - row_starts_[y]);
  const auto first = std::ranges::upper_bound(row, left, {}, &Run::right);
  return {first, std::find_if(first, row.end(), [&](const Run& run) { return run.left >= right; })};
}

void Blots::scan_row(const DrawnPage& page, int y) {
  const int width = page.whole.width;
  const std::uint8_t* shown = page.whole.line(y);
  const std::uint8_t* ground = page.artwork.line(y);
  for (int x = std::equal(shown, shown + width, ground) ? width : 0; x < width;) {
    const int left = x++;
    if (shown[left] == ground[left]) continue;
    while (x < width && shown[x] != ground[x] &&
           (shown[x] == shown[x - 1] || !stands_out(shown[x], shown[x - 1])))
      ++x;
    const int run = static_cast<int>(runs_.size());
    runs_.push_back({{y, left, x}, run});
    if (y == 0) continue;
    // A hairline holds together only at its pixels' corners.
    for (const Run& above : within(y - 1, left - 1, x + 1)) {
      if (stands_out(page.whole.line(y - 1)[above.left], shown[left])) continue;
      const int theirs = root_of(static_cast<int>(&above - runs_.data()));
      const int ours = root_of(run);
      runs_[std::max(theirs, ours)].blot = std::min(theirs, ours);
    }
  }
  row_starts_.push_back(runs_.size());
}

int Blots::root_of(int run) {
  while (runs_[run].blot != run) {
    runs_[run].blot = runs_[runs_[run].blot].blot;
    run = runs_[run].blot;
  }
  return run;
}

}  // namespace centronics::pdf
