#pragma once

#include <cups/cups.h>

namespace support {

/// Whether this CUPS is 2.4.`patch` or later.
constexpr bool cups_is_at_least_2_4(int patch) {
  return CUPS_VERSION_MAJOR * 10000 + CUPS_VERSION_MINOR * 100 + CUPS_VERSION_PATCH >= 20400 + patch;
}

}  // namespace support
