#include "filters/cups_filter.h"
#include "filters/raster/document.h"
#include "system/cups_arguments.h"

int main(int argc, char** argv) {
  using namespace centronics;
  return run_cups_program({argv, argv + argc},
                          [&](File& input, JobOptions options, ByteSink& sink, Reporter& reporter) {
                            // Whatever rendered a document of another type has made its copies and chosen its
                            // pages.
                            const std::string_view type = content_type();
                            if (!cups_argument::has_file(argc) && type != "application/vnd.cups-raster" &&
                                type != "image/pwg-raster" && type != "image/urf")
                              options.selection = {};
                            Job(options, sink, reporter).run(input, read_raster);
                          });
}
