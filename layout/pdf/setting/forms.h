#pragma once

#include <vector>

#include "layout/pdf/setting/chain.h"
#include "layout/pdf/setting/layout.h"

namespace centronics::pdf {

/// The part of a layout that goes on one form.
struct FormPart {
  /// What starts from `first` on, and before `end`.
  Steps first{-Stop::unbounded};
  Steps end{Stop::unbounded};
  /// The height in the layout of the form's first line.
  Steps origin;

  [[nodiscard]] bool has(Steps y) const { return y >= first && y < end; }
};

/// Cuts a layout between the rows of its tables and between paragraphs if it can, and never through a
/// picture. Empty if that cannot be done.
std::vector<FormPart> cut_into_forms(const Content& content, const Limits& limits, const Layout& layout);

/// The height by which a picture belongs to a form.
Steps height_of_picture(std::size_t picture, const Content& content, const Layout& layout);

}  // namespace centronics::pdf
