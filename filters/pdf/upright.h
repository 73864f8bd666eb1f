#pragma once

#include <array>
#include <optional>

#include "filters/pdf/preparation.h"
#include "filters/pdf/renderer.h"

namespace centronics {

/// 1 or 3 if most of a page's text reads up or down it, and otherwise 0.
int quarter_turns_of_text(const pdf::DrawnPage& page);

/// Draws single pages of a prepared PDF again, turned back. Ghostscript does not say where the glyphs of
/// turned text lie, so a rendering cannot just be turned.
class UprightPages {
 public:
  /// The PDF must outlive it.
  explicit UprightPages(PreparedPdf& pdf) : pdf_(pdf) {}

  /// The page of that index, in points from its corner and at its size on the sheet. Nothing once the job is
  /// cancelled. Throws JobError.
  std::optional<pdf::DrawnPage> draw(std::size_t index, int quarter_turns_of_text);

 private:
  struct TurnedPdf {
    explicit TurnedPdf(File turned);

    File file;
    PdfRenderer renderer;
  };

  PreparedPdf& pdf_;
  /// By the turns that they undo.
  std::array<std::optional<TurnedPdf>, 4> copies_;
};

}  // namespace centronics
