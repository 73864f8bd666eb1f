#pragma once

#include <optional>
#include <string>

#include "encoder/units.h"
#include "filters/job/pgm_stream.h"
#include "layout/pdf/drawn_page.h"
#include "system/child.h"
#include "system/report.h"

namespace centronics {

/// Three runs of Ghostscript over one PDF, kept in step a page at a time: the page, the page without its
/// text, and the text. Each waits on its pipe, so memory does not grow with the document.
class PdfRenderer {
 public:
  /// The file must outlive it. Without the text there is only the first run, and any resolution will do.
  PdfRenderer(File& pdf, DotGrid dpi, bool with_text);

  /// So many times its size, in points from its corner; nothing once the job is cancelled. A page whose text
  /// cannot be had comes with no glyphs. Throws JobError if there is no such page.
  std::optional<pdf::DrawnPage> next(double zoom, int number_in_document);
  /// Makes the page of that index the next.
  void skip_to(int index);
  /// Call it after the last page. Warns if Ghostscript has passed over faults.
  void finish(Reporter& reporter);

 private:
  struct Run {
    Run(File& pdf, const std::vector<std::string>& arguments);

    Child child;
    PgmStream stream;
  };

  void start(std::optional<Run>& run, File& pdf, std::vector<std::string> arguments) const;
  [[nodiscard]] std::string resolution() const;
  /// Draws the page again in colour, and brings out the text that grey loses.
  void add_colour(pdf::DrawnPage& page) const;
  void note_faults();
  bool read_text(pdf::DrawnPage& page);

  File& pdf_;
  DotGrid dpi_;
  bool with_text_;
  /// What the text is read from, if the file itself would be misread.
  std::optional<File> text_copy_;
  int number_ = 0;
  /// Of the runs that draw.
  double zoom_ = 1;
  bool has_faults_ = false;
  std::optional<Run> whole_;
  std::optional<Run> artwork_;
  std::optional<Run> text_;
};

/// Ghostscript's arguments for a grey picture at the resolution at which text is checked.
std::vector<std::string> grey_device();

/// Reads such a picture, once the stream has announced it. Nothing if it is cut short.
std::optional<pdf::Image> read_image(PgmStream& stream, const PgmStream::Size& size);

}  // namespace centronics
