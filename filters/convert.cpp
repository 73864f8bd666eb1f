#include "filters/convert.h"

#include <algorithm>
#include <array>

#include "filters/image_document.h"
#include "filters/job.h"
#include "filters/pdf_document.h"
#include "filters/pdf_pages.h"
#include "filters/raster_document.h"
#include "filters/text_document.h"

namespace centronics {
namespace {

using namespace std::string_view_literals;

bool is_image(std::string_view head) {
  constexpr std::array magics{"\x89PNG"sv, "\xFF\xD8\xFF"sv, "II*\0"sv,  "MM\0*"sv,
                              "II+\0"sv,   "MM\0+"sv,        "GIF87a"sv, "GIF89a"sv};
  const bool netpbm = head.size() > 3 && head[0] == 'P' && head[1] >= '1' && head[1] <= '6' &&
                      head[2] == '\n' && (head[3] == '#' || (head[3] >= '1' && head[3] <= '9'));
  const bool bmp = head.size() > 10 && head.starts_with("BM") && head.substr(6, 4) == "\0\0\0\0"sv;
  return netpbm || bmp ||
         std::ranges::any_of(magics, [&](std::string_view magic) { return head.starts_with(magic); });
}

}  // namespace

DocumentKind identify(File& input) {
  // A PDF's header may stand anywhere in its first kilobyte.
  const std::string head = input.head(1024);
  if (is_raster(head)) return DocumentKind::raster;
  if (is_image(head)) return DocumentKind::image;
  // Windows' PostScript drivers begin with Ctrl-D or with a job-language header.
  if (head.starts_with("%!") || head.starts_with("\x04%!") || head.starts_with("\xC5\xD0\xD3\xC6") ||
      (head.starts_with("\x1b%-12345X") && head.find("%!") != std::string::npos)) {
    return DocumentKind::postscript;
  }
  const std::size_t pdf = head.find("%PDF-");
  // Text may speak of that header; a PDF goes on to its objects.
  if (pdf == 0 || (pdf != std::string::npos && head.find(" obj", pdf) != std::string::npos))
    return DocumentKind::pdf;
  return DocumentKind::other;
}

void convert(File& input, JobOptions options, ByteSink& sink, Reporter& reporter) {
  input.make_rewindable();
  if (input.head(1).empty()) throw JobError("The document is empty. Check that it was saved whole.");
  switch (identify(input)) {
    case DocumentKind::raster: Job(options, sink, reporter).run(input, read_raster); break;
    case DocumentKind::image: Job(options, sink, reporter).run(input, read_image); break;
    case DocumentKind::postscript: input = postscript_to_pdf(input, options); [[fallthrough]];
    case DocumentKind::pdf:
      input = arrange_pages(input, options);
      if (input.head(1).empty())
        throw JobError("None of the document's pages was selected. Change page-ranges.");
      options.selection = {.copies = options.selection.copies, .collate = options.selection.collate};
      Job(options, sink, reporter).run(input, read_pdf);
      break;
    case DocumentKind::other: Job(options, sink, reporter).run(input, read_text); break;
  }
}

}  // namespace centronics
