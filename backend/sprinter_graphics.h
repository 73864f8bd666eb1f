#pragma once

#include <functional>

#include "backend/safety_check.h"

namespace centronics {

/// How a Sprinter's picture went.
struct GraphicsOutcome {
  /// Bytes, from the block's start.
  std::size_t count = 0;
  /// A byte came late, and some rows were lost.
  bool late = false;
  /// The job is being stopped, and the printer would take nothing more.
  bool stuck = false;
};

struct GraphicsCallbacks {
  /// Asked between rows, so it must not wait.
  std::function<bool()> stopping;
  /// Called only while the printer is not waiting for dots. False gives up.
  std::function<bool()> waiting;
};

/// Sends a block of graphics, from its BEL on, and then the pause that ends it. The link must be paced.
GraphicsOutcome send_graphics(const CheckedBytes& picture, Link& link, const Clock& clock,
                              const GraphicsCallbacks& watch);

}  // namespace centronics
