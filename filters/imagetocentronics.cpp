#include "filters/cups_filter.h"
#include "filters/image/document.h"
#include "filters/job/text_document.h"

int main(int argc, char** argv) {
  using namespace centronics;
  const std::span arguments(argv, argv + argc);
  return run_cups_program(
      arguments, [&](File& input, const JobOptions& options, ByteSink& sink, Reporter& reporter) {
        unpack(input);
        const DocumentKind kind = identify(input).kind;
        if (kind != DocumentKind::image && kind != DocumentKind::other) hand_over(kind, input, arguments);
        // CUPS takes any text that begins with P1 to P6 or GIF89a for a picture.
        Job(options, sink, reporter).run(input, kind == DocumentKind::image ? read_image : read_text);
      });
}
