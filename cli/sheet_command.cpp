#include "cli/sheet_command.h"

#include <fmt/format.h>

#include <iostream>

#include "cli/output_file.h"
#include "cli/print_command.h"
#include "cli/scheduler.h"
#include "cli/terminal.h"
#include "filters/diagnostics/probe.h"
#include "filters/diagnostics/test_page.h"
#include "filters/job/file_sink.h"
#include "system/cancel.h"

namespace centronics::cli {
namespace {

/// The last argument is the device, or empty for a file.
using SheetWriter = void (*)(const JobOptions&, ByteSink&, Reporter&, std::string_view);

/// Made whole first, so that a page that is refused never reaches the printer in part.
File make_sheet(SheetWriter write, const JobOptions& options, std::string_view device) {
  File file = File::temporary();
  FileSink sink(file);
  TerminalReporter reporter;
  write(options, sink, reporter, device);
  file.rewind();
  return file;
}

int send_to_queue(SheetWriter write, const char* title, JobArguments arguments, const std::string& name) {
  const QueueFacts queue = our_queue(name);
  const Queue driver = queue.driver.value_or(Queue{});
  arguments.model = driver.model->id;
  arguments.warn_of_idle_options(all_inputs);
  OptionValues values;
  for (const std::string& text : arguments.options) values.parse(text);
  File sheet = make_sheet(write, read_options(*driver.model, driver.defaults, values), queue.device);
  if (cancel_requested()) return 1;
  const int job = submit_job(name, title, "application/vnd.cups-raw", read_printer_file(sheet));
  std::cout << fmt::format("It is job {}-{}.\n", name, job);
  if (queue.stopped) tell_warning("The queue is stopped. Start it with: cupsenable " + name);
  return 0;
}

int sheet_command(SheetWriter write, const char* title, JobArguments arguments, const Destination& to) {
  if (!to.queue.empty()) return send_to_queue(write, title, arguments, to.queue);
  if (!to.device.empty()) {
    const DeviceUri uri = parse_uri(device_uri(to.device), model_named(arguments.model));
    arguments.model = uri.model->id;
    const JobOptions options = arguments.job_options();
    arguments.warn_of_idle_options(all_inputs);
    return send_to_port({make_sheet(write, options, to.device)}, uri, options);
  }
  const JobOptions options = arguments.job_options();
  arguments.warn_of_idle_options(all_inputs);
  OutputFile output(to.output, "Give --queue NAME, --device URI or --output FILE.");
  File sheet = make_sheet(write, options, {});
  output.write(read_printer_file(sheet));
  return 0;
}

}  // namespace

int test_page_command(const JobArguments& arguments, const Destination& to) {
  return sheet_command(write_test_page, "Test page", arguments, to);
}

int print_probe(const JobArguments& arguments, const Destination& to) {
  return sheet_command(write_probe, "Probe", arguments, to);
}

}  // namespace centronics::cli
