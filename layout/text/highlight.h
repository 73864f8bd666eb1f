#pragma once

#include <span>
#include <string_view>

#include "layout/text/typesetter.h"

namespace centronics {

/// Whether a job's title names a C or C++ file.
bool names_c_source(std::u32string_view title);

/// Makes the keywords in a line of C or C++ bold, outside strings and comments.
class Highlighter {
 public:
  void apply(std::span<Cell> line);

 private:
  bool in_comment_ = false;
};

}  // namespace centronics
