#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "layout/characters/line_ends.h"

namespace centronics {

using TakeText = std::function<void(std::u32string_view)>;

/// Removes the NULs that fill out a line or a block. Those between two fields of a line become spaces, so
/// that columns keep their places and two numbers never join. A stray NUL passes.
class NulFilter {
 public:
  NulFilter(LineEnds line_ends, TakeText take) : line_ends_(line_ends), take_(std::move(take)) {}

  void add(std::u32string_view text);

 private:
  void release(char32_t next);

  LineEnds line_ends_;
  TakeText take_;
  std::size_t nuls_ = 0;
  char32_t previous_ = U'\n';
  /// Once NULs have parted two fields, a single one is no stray.
  bool has_fields_ = false;
};

/// Holds back Ctrl-Zs and one line end after them, until more text shows that they do not close the file.
class EndMarkFilter {
 public:
  explicit EndMarkFilter(TakeText take) : take_(std::move(take)) {}

  void add(std::u32string_view text);

 private:
  void hold(char32_t character);
  void release();

  TakeText take_;
  std::size_t marks_ = 0;
  std::u32string line_end_;
};

}  // namespace centronics
