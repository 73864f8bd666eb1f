#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "dither/greymap.h"
#include "system/child.h"

namespace centronics {

/// Reads the 8-bit grey pictures (binary PGM) that a child writes one after another.
class PgmStream {
 public:
  struct Size {
    int width = 0;
    int height = 0;
  };

  explicit PgmStream(Child& child) : child_(child) {}

  /// Nothing at the end.
  std::optional<Size> next();
  /// Reads the picture that next() announced. Nothing if it is cut short.
  std::optional<Greymap> read(const Size& size, const Placement& placement);
  /// Reads raw bytes. False if they end first.
  bool fill(std::span<char> into);
  /// The rest of the current line.
  std::string line();

 private:
  Child& child_;
  std::vector<char> buffer_ = std::vector<char>(1 << 16);
  std::string_view held_;
};

}  // namespace centronics
