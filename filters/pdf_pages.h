#pragma once

#include "filters/child.h"
#include "filters/file.h"
#include "filters/job_options.h"

namespace centronics {

/// Distils PostScript, as CUPS does before it handles the pages.
File postscript_to_pdf(File& postscript, const JobOptions& options);

/// Does to a PDF what a scheduler would before rendering it: ranges, number-up, fitting, rotation and form
/// fields, by cups-filters' pdftopdf. It makes no copies.
File arrange_pages(File& pdf, const JobOptions& options);

/// Throws JobError unless a renderer that gave no `page` had simply come to the end of its document.
void check_ending(Child& renderer, int page);

}  // namespace centronics
