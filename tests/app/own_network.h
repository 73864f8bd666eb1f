#pragma once

#include <cstdlib>
#include <stdexcept>

namespace support {

/// For tests that scripts/test-web runs, in a network of its own where 192.0.2.1 stands for another computer.
/// A shared server listens on all of it.
struct OwnNetwork {
  OwnNetwork() {
    if (std::getenv("CENTRONICS_OWN_NETWORK") == nullptr)
      throw std::runtime_error("Run this by scripts/test-web.");
  }
};

}  // namespace support
