#include "filters/pdf_pages.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>

#include "filters/cancel.h"
#include "filters/ghostscript.h"
#include "filters/ppd_text.h"
#include "filters/report.h"

namespace centronics {
namespace {

std::string pdftopdf_path() {
  const char* folder = std::getenv("CUPS_SERVERBIN");
  std::string path = fmt::format("{}/filter/pdftopdf", folder != nullptr ? folder : CUPS_SERVERBIN);
  if (access(path.c_str(), X_OK) != 0) {
    throw JobError(fmt::format("Cannot run {}, which arranges a PDF's pages. Install cups-filters.", path));
  }
  return path;
}

[[noreturn]] void refuse_pdf(Child& reader) {
  if (reader.messages().find("password") != std::string::npos) {
    throw JobError(
        "The PDF is locked with a password. Open it in a viewer and print from there, or save it without "
        "one.");
  }
  throw JobError("The PDF is damaged, or asks for too much memory. Download or save it again.");
}

}  // namespace

File postscript_to_pdf(File& postscript, const JobOptions& options) {
  Child child = start_ghostscript(
      postscript,
      {"-sDEVICE=pdfwrite", "-dAutoRotatePages=/None", "-dAutoFilterGrayImages=false",
       "-dAutoFilterColorImages=false", "-dGrayImageFilter=/FlateEncode", "-dColorImageFilter=/FlateEncode",
       fmt::format("-dDEVICEWIDTHPOINTS={:.0f}", options.page_size.width * 72),
       fmt::format("-dDEVICEHEIGHTPOINTS={:.0f}", options.page_size.length * 72)});
  File pdf = child.collect();
  if (child.succeeded()) return pdf;
  const std::string messages = child.messages();
  const std::size_t error = messages.find("Error: ");
  throw JobError(fmt::format("The PostScript is damaged or asks for too much ({:.80}). Make the file again.",
                             error == std::string::npos
                                 ? "Ghostscript stopped"
                                 : messages.substr(error, messages.find('\n', error) - error)));
}

File arrange_pages(File& pdf, const JobOptions& options) {
  const std::string program = pdftopdf_path();
  File ppd = File::temporary();
  ppd.write(ppd_text(options.model()));
  ppd.rewind();
  pdf.rewind();
  OptionValues written = options.written;
  written.set("copies", "1");
  if (written.find("PageSize") || written.find("media")) {
    // The PPD's own name for a size carries its margins.
    for (const char* name : {"PageSize", "media"})
      written.set(name, keyword_of(options.model(), options.page_size));
  }
  Child child([&] {
    setenv("PPD", ppd.path().c_str(), 1);
    unsetenv("FINAL_CONTENT_TYPE");
    execl(program.c_str(), "pdftopdf", "1", "", "", "1", written.text().c_str(), pdf.path().c_str(), nullptr);
    return 1;
  });
  File arranged = child.collect();
  if (child.succeeded()) return arranged;
  refuse_pdf(child);
}

void check_ending(Child& renderer, int page) {
  // Ghostscript does not count a file that it cannot open as a failure.
  if ((renderer.succeeded() && page > 1) || cancel_requested()) return;
  if (page == 1) refuse_pdf(renderer);
  throw JobError(
      fmt::format("Page {} of the PDF is damaged or asks for too much memory. Save the file again.", page));
}

}  // namespace centronics
