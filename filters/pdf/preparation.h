#pragma once

#include <vector>

#include "filters/job/arrangement.h"
#include "system/file.h"
#include "system/report.h"

namespace centronics {

struct PreparedPage {
  Slot slot;
  /// Under 1 for a page so large that it is rendered this much smaller, to save memory.
  double reduction = 1;
  /// By how much to enlarge the page as it is rendered, with its own unit, its scale and that reduction.
  double zoom = 1;
  /// In the document, counted from 1.
  int number = 0;
};

/// A sound PDF that holds the pages to be printed, in their order. Each is cropped and turned, and
/// shows what a viewer would print.
struct PreparedPdf {
  File file;
  std::vector<PreparedPage> pages;
};

/// Rewrites the document with qpdf, which also repairs it. It makes no copies. Throws JobError.
PreparedPdf prepare_pdf(File& pdf, const JobOptions& options, Reporter& reporter);

/// A copy of a prepared PDF with every page turned. Throws JobError.
File turn_clockwise(const File& prepared, int quarter_turns);

}  // namespace centronics
