#include "filters/convert.h"
#include "filters/cups_filter.h"
#include "system/cups_arguments.h"

namespace centronics {
namespace {

/// Whether a filter of CUPS has made the copies and arranged the pages.
bool was_arranged(File& piped) {
  constexpr std::size_t bytes_of_opening_comments = 256;
  return (content_type().starts_with("image/") && piped.head(4) == "%PDF") ||
         piped.head(bytes_of_opening_comments).find("\n%%PDFTOPDFNumCopies") != std::string::npos;
}

void print(File& input, JobOptions options, ByteSink& sink, Reporter& reporter, bool has_file) {
  unpack(input);
  // A client has arranged the pages of these types, but has left the copies to us.
  if (content_type() == "application/vnd.cups-pdf" || content_type() == "application/vnd.cups-postscript") {
    options.arrangement = {};
    options.selection.reverse = false;
  } else if (!has_file && was_arranged(input)) {
    options.arrangement = {};
    options.selection = {};
  }
  Identity identity = identify(input);
  // PostScript needs no header, and CUPS also knows it by the file's name.
  if (identity.kind == DocumentKind::other && content_type().ends_with("postscript") && input.head(2) != "%!")
    identity.kind = DocumentKind::postscript;
  convert(input, identity, options, sink, reporter);
}

}  // namespace
}  // namespace centronics

int main(int argc, char** argv) {
  using namespace centronics;
  return run_cups_program({argv, argv + argc},
                          [&](File& input, const JobOptions& options, ByteSink& sink, Reporter& reporter) {
                            print(input, options, sink, reporter, cups_argument::has_file(argc));
                          });
}
