#pragma once

#include <optional>
#include <vector>

#include "layout/escapes/paper.h"

namespace centronics::escapes {

/// The other printer's head on its way across the line, with its margins, its tabs and the characters that it
/// has not yet printed.
class Head {
 public:
  /// The arguments must outlive it.
  Head(Paper& paper, LineSetter& setter, bool wraps, LossCounter& losses, std::set<std::string>& warnings)
      : paper_(paper), setter_(setter), wraps_(wraps), losses_(losses), warnings_(warnings) {}

  /// `spacing` is that of the next line, should this one be full.
  void put(const Mark& mark, Feed spacing);
  /// These two take back what has not been printed.
  void delete_last();
  void cancel_line() { waiting_.clear(); }
  /// Call it before the paper moves.
  void print();

  void carriage_return();
  /// Each does nothing if the place lies outside the margins.
  void move_to(Ticks from_margin);
  void move_by(Ticks distance);
  void tab(Ticks pitch);
  void add(BitImage image);

  void set_left_margin(Ticks x);
  void set_right_margin(Ticks x);
  /// From the left margin. Nothing stands for one every eight characters.
  void set_tabs(std::optional<std::vector<Ticks>> tabs) { tabs_ = std::move(tabs); }
  void reset();

 private:
  /// Past the end of any line, even once it is condensed.
  static constexpr Ticks no_margin{40 * Ticks::per_inch};

  void new_line();

  Paper& paper_;
  LineSetter& setter_;
  bool wraps_;
  LossCounter& losses_;
  std::set<std::string>& warnings_;
  Ticks x_;
  Ticks left_;
  Ticks right_ = no_margin;
  std::optional<std::vector<Ticks>> tabs_;
  std::vector<Mark> waiting_;
  Feed spacing_;
};

}  // namespace centronics::escapes
