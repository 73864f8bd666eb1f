#include "filters/convert.h"

#include "filters/image/document.h"
#include "filters/job/coded_document.h"
#include "filters/job/job.h"
#include "filters/job/text_document.h"
#include "filters/pdf/document.h"
#include "filters/pdf/postscript.h"
#include "filters/raster/document.h"

namespace centronics {

Inputs input_of(File& input, DocumentKind kind, const JobOptions& options) {
  return kind == DocumentKind::other && dialect_of(input, options) != Dialect::none ? coded_input
                                                                                    : input_of(kind);
}

void convert(File& input, Identity identity, const JobOptions& options, ByteSink& sink, Reporter& reporter) {
  if (input.head(1).empty()) throw JobError("The document is empty. Check that it was saved whole.");
  if (identity.start > 0) input = input.copy_from(identity.start);
  switch (identity.kind) {
    case DocumentKind::raster: Job(options, sink, reporter).run(input, read_raster); break;
    case DocumentKind::image: Job(options, sink, reporter).run(input, read_image); break;
    case DocumentKind::postscript: input = postscript_to_pdf(input, options); [[fallthrough]];
    case DocumentKind::pdf: print_pdf(input, options, sink, reporter); break;
    case DocumentKind::other: Job(options, sink, reporter).run(input, read_text); break;
  }
}

}  // namespace centronics
