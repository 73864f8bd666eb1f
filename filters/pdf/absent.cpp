// Takes the place of the PDF reader in a build without Ghostscript.
#include "filters/pdf/document.h"
#include "filters/pdf/postscript.h"
#include "system/report.h"

namespace centronics {
namespace {

[[noreturn]] void refuse() {
  throw JobError(
      "This build cannot read PDF or PostScript. Print the file with lp, or install the development "
      "packages of Ghostscript, qpdf and pugixml and build again.");
}

}  // namespace

File postscript_to_pdf(File& /*postscript*/, const JobOptions& /*options*/) { refuse(); }

void print_pdf(File& /*pdf*/, const JobOptions& /*options*/, ByteSink& /*sink*/, Reporter& /*reporter*/) {
  refuse();
}

}  // namespace centronics
