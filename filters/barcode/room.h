#pragma once

#include <optional>
#include <vector>

#include "filters/barcode/drawing.h"

namespace centronics::barcode {

/// A code's dots on the form, and the same with its quiet zone.
struct Place {
  Area body;
  Area room;
};

/// Finds blank paper for codes. Everything is in the printer's dots.
class RoomFinder {
 public:
  /// `marks` has each cell's darkest shade.
  RoomFinder(Plane marks, const Area& bounds) : marks_(std::move(marks)), bounds_(bounds) {}

  /// The place nearest the old one, whose ink is `old`. `quiet` is the zone at each side, and is cut down as
  /// far as half if the page has no more. Nothing if there is no room.
  [[nodiscard]] std::optional<Place> find(const std::vector<Area>& old, int width, int height,
                                          ModuleSize quiet) const;
  /// Later codes keep clear of it.
  void take(const std::vector<Area>& old, const Place& place);

 private:
  Plane marks_;
  Area bounds_;
  std::vector<Area> rooms_;
};

}  // namespace centronics::barcode
