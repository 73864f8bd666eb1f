#pragma once

#include <optional>

#include "dither/greymap.h"
#include "filters/pdf/preparation.h"
#include "filters/pdf/renderer.h"

namespace centronics {

Greymap to_greymap(const pdf::Image& image);

/// One sheet's pages, rendered. The glyphs are in points from the sheet's corner.
struct DrawnSheet {
  Form size;
  /// Of its images. They are square unless the sheet is drawn without its text.
  DotGrid dpi;
  pdf::DrawnPage drawn;
  /// An index into PreparedPdf::pages.
  std::size_t last_page = 0;

  /// The whole of it.
  [[nodiscard]] Greymap shades() const;
};

/// Renders a prepared PDF, and puts its pages together on their sheets.
class PdfSheets {
 public:
  /// The arguments must outlive it.
  PdfSheets(PreparedPdf& pdf, bool with_text, const JobOptions& options, Reporter& reporter);

  /// Nothing after the last, or once the job is cancelled. Throws JobError.
  std::optional<DrawnSheet> next();

 private:
  [[nodiscard]] pdf::Image blank_image(const Form& size) const;
  void paste(pdf::DrawnPage page, const Slot& slot, DrawnSheet& sheet);

  const std::vector<PreparedPage>& pages_;
  const Arrangement& arrangement_;
  Reporter& reporter_;
  bool with_text_;
  DotGrid dpi_;
  PdfRenderer renderer_;
  std::size_t next_ = 0;
};

}  // namespace centronics
