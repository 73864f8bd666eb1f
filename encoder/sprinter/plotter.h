#pragma once

#include <string>

#include "encoder/sprinter/black.h"
#include "encoder/sprinter/rows.h"

namespace centronics::sprinter {

/// Writes blocks of graphics (docs/sprinter.md). Every row passes its meter, so none can break the limits.
class Plotter {
 public:
  /// `speed` is the printer's, and `out` must outlive the plotter.
  Plotter(std::string& out, int speed, int stopping_rows)
      : out_(out), speed_(speed), stopping_rows_(stopping_rows) {}

  [[nodiscard]] bool in_block() const { return in_block_; }
  [[nodiscard]] int speed() const { return speed_; }

  /// Notes blank paper, which is fed only when something follows it.
  void skip(int rows) { owed_ += rows; }
  /// Gets ready for a picture's first row.
  void begin(int speed);
  void plot(const Bitmap& dots, int y);
  /// Feeds the blank paper that is owed, but for what will pass as the block stops.
  void run_out();
  /// Ends the block, if one is open, and sets the speed.
  void leave(int speed);

 private:
  void blank(int rows);
  void pause_before(const std::string& commands, int rows);
  std::string change_speed(int speed);

  std::string& out_;
  int speed_;
  int stopping_rows_;
  bool in_block_ = false;
  /// Blank rows still to feed. It is negative while the paper is ahead of its place.
  int owed_ = 0;
  BlackMeter meter_;
  RowPacker packer_;
};

}  // namespace centronics::sprinter
