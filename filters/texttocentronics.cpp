#include "filters/cups_filter.h"
#include "filters/job/text_document.h"
#include "filters/raw_job.h"

int main(int argc, char** argv) {
  using namespace centronics;
  const std::span arguments(argv, argv + argc);
  if (is_raw_by_request(arguments)) return pass_raw_job(arguments);
  return run_cups_program(arguments,
                          [&](File& input, const JobOptions& options, ByteSink& sink, Reporter& reporter) {
                            unpack(input);
                            const Identity identity = identify(input);
                            // CUPS knows a header at the very start, so then the user has asked for the
                            // file's source as text.
                            const bool listing = input_of(identity.kind) == document_input &&
                                                 identity.start == 0 && content_type() == "text/plain";
                            if (identity.kind != DocumentKind::other && !listing)
                              hand_over(identity.kind, input, arguments);
                            Job(options, sink, reporter).run(input, read_text);
                          });
}
