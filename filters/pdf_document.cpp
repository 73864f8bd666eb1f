#include "filters/pdf_document.h"

#include <fmt/core.h>

#include "filters/ghostscript.h"
#include "filters/pgm_stream.h"
#include "filters/placing.h"

namespace centronics {

void read_pdf(File& pdf, Job& job) {
  check_page(job.options().form(), job.options());
  const DotGrid dpi = job.options().resolution;
  Child renderer =
      start_ghostscript(pdf, {"-sDEVICE=pgmraw", fmt::format("-r{:g}x{:g}", dpi.across, dpi.down)});
  PgmStream pages(renderer);
  int number = 1;
  for (; const auto pixels = pages.next(); ++number) {
    const Form size{pixels->width / dpi.across, pixels->height / dpi.down};
    check_page(size, job.options());
    auto shades = pages.read(*pixels, {dpi.across, dpi.down});
    if (!shades || job.cancelled()) break;
    job.add(to_page({size, std::move(*shades)}, job.options(), job.reporter()));
  }
  if (!job.cancelled() && !renderer.succeeded()) {
    throw JobError(fmt::format(
        "Page {} of the PDF is damaged or asks for too much memory. Save the file again.", number));
  }
}

}  // namespace centronics
