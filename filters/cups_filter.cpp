#include "filters/cups_filter.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>
#include <new>
#include <utility>

#include "filters/job/file_sink.h"
#include "filters/options/queue_ppd.h"
#include "filters/options/warnings.h"
#include "system/cancel.h"
#include "system/cups_arguments.h"
#include "system/status_lines.h"

namespace centronics {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

std::string_view device_uri() { return environment("DEVICE_URI"); }

std::string_view content_type() { return environment("CONTENT_TYPE"); }

int run_cups_program(std::span<char*> arguments, const FilterWork& work) {
  if (!cups_argument::is_job(arguments.size())) {
    write_status_line("ERROR", "This is a CUPS filter. Give it: job-id user title copies options [file]");
    return 1;
  }
  watch_for_cancel();
  try {
    const std::string ppd(environment("PPD"));
    const Queue queue = ppd.empty() ? Queue{} : read_queue_ppd(ppd);
    OptionValues written;
    written.parse(arguments[cups_argument::options]);
    written.set("job-name", arguments[cups_argument::title]);
    written.set("copies", arguments[cups_argument::copies]);
    JobOptions options = read_options(*queue.model, queue.defaults, written);
    const bool has_file = cups_argument::has_file(arguments.size());

    File input = has_file ? File::open(arguments[cups_argument::file]) : File::standard_input();
    File output = File::standard_output();
    FileSink sink(output);
    StatusLineReporter reporter;
    for (const std::string& warning : cut_length_warnings(written)) reporter.warn(warning);
    const std::string_view device = device_uri();
    if (!device.empty() && !device.starts_with("centronics:") &&
        std::exchange(options.print.slow_for_black, false))
      reporter.warn(
          "Dark pictures are lightened: only a centronics: device can pause to slow the printer down.");
    work(input, options, sink, reporter);
    return 0;
  } catch (const std::bad_alloc&) {
    write_status_line("ERROR", "There is not enough memory for this page. Print it at a lower resolution.");
  } catch (const std::exception& error) {
    if (cancel_requested()) return 0;
    write_status_line("ERROR", error.what());
  }
  return 1;
}

void hand_over(DocumentKind kind, const File& input, std::span<char*> arguments) {
  const char* filter = kind == DocumentKind::raster  ? "rastertocentronics"
                       : kind == DocumentKind::image ? "imagetocentronics"
                                                     : "pdftocentronics";
  const std::string_view folder = environment("CUPS_SERVERBIN");
  const std::string program = fmt::format("{}/filter/{}", folder.empty() ? CUPS_SERVERBIN : folder, filter);
  std::string file = input.path();
  std::vector<char*> words(arguments.begin(), arguments.begin() + cups_argument::file);
  words.insert(words.end(), {file.data(), nullptr});
  execv(program.c_str(), words.data());
  throw JobError(fmt::format(
      "CUPS did not recognise this file, which needs {}. Install that filter, or save the file again.",
      filter));
}

}  // namespace centronics
