#include "app/jobs.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "app/attributes.h"
#include "app/command.h"
#include "app/devices.h"
#include "app/printer_context.h"
#include "app/virtual_paper.h"
#include "filters/options/ipp_names.h"
#include "system/report.h"

namespace centronics::app {
namespace {

constexpr std::array document_types{
    "application/pdf", "application/postscript", "text/plain", "image/jpeg", "image/png", "image/tiff"};

bool has_type(pappl_job_t* job, std::string_view type) { return papplJobGetFormat(job) == type; }

File convert(pappl_job_t* job, File& document, std::vector<std::string> arguments) {
  if (has_type(job, test_page_type)) {
    arguments.insert(arguments.begin(), "test-page");
  } else {
    arguments.insert(arguments.begin(), {"convert", "-"});
  }
  File bytes = File::temporary();
  const CommandResult result =
      run_centronics(arguments, document, bytes, [job] { return papplJobIsCanceled(job); });
  if (!result.succeeded) throw JobError(result.message);
  papplJobSetImpressions(job, std::max(1, result.pages));
  for (const std::string& warning : result.warnings)
    papplLogJob(job, PAPPL_LOGLEVEL_WARN, "%s", warning.c_str());
  if (!result.warnings.empty()) {
    papplJobSetMessage(job, "%s", result.warnings.front().c_str());
    papplJobSetReasons(job, PAPPL_JREASON_WARNINGS_DETECTED, PAPPL_JREASON_NONE);
  }
  bytes.rewind();
  return bytes;
}

/// The whole job is converted first, so that a document that is refused never reaches the printer in part.
void convert_and_send(pappl_job_t* job, pappl_device_t* device, File& document) {
  pappl_printer_t* printer = papplJobGetPrinter(job);
  PrinterContext& context = context_of(printer);
  if (lseek(document.descriptor(), 0, SEEK_END) > most_document_megabytes << 20)
    throw JobError(
        fmt::format("The document is larger than {} MiB. Print it in parts.", most_document_megabytes));
  document.rewind();
  const OptionValues values = options_of(job);
  const JobOptions options = read_options(*context.model, {}, values);
  const std::vector<std::string> settings{"--model", std::string(context.model->id),
                                          "--option=" + values.text(), "--quiet-options"};

  const std::scoped_lock port(context.port);
  const bool raw = has_type(job, raw_type);
  File bytes = raw ? std::move(document) : convert(job, document, settings);
  // Converted bytes hold their copies already.
  const int copies = raw ? options.selection.copies : 1;
  if (is_virtual(printer)) {
    draw_paper(job, bytes, copies, settings);
  } else {
    deliver(job, device, bytes, copies, options);
  }
  if (!papplJobIsCanceled(job))
    papplJobSetImpressionsCompleted(
        job, std::max(0, papplJobGetImpressions(job) - papplJobGetImpressionsCompleted(job)));
}

}  // namespace

void add_document_types(pappl_system_t* system) {
  const auto print = [](pappl_job_t* job, pappl_device_t* device, void*) { return print_file(job, device); };
  for (const char* type : document_types) papplSystemAddMIMEFilter(system, type, raw_type, print, nullptr);
  // The driver tells documents apart by their bytes, and names the cause if it cannot print one.
  papplSystemAddMIMEFilter(system, "application/octet-stream", raw_type, print, nullptr);
  papplSystemAddMIMEFilter(system, test_page_type, raw_type, print, nullptr);
}

bool print_document(pappl_job_t* job, pappl_device_t* device, File& document) {
  try {
    convert_and_send(job, device, document);
    return true;
  } catch (const std::exception& error) {
    return papplJobIsCanceled(job) || refuse(job, error.what());
  }
}

bool print_file(pappl_job_t* job, pappl_device_t* device) {
  const char* path = papplJobGetFilename(job);
  // PAPPL starts a job that was cancelled, and lost its file, just as its thread was being made.
  if (path == nullptr) {
    papplJobCancel(job);
    return true;
  }
  try {
    File document = File::open(path);
    return print_document(job, device, document);
  } catch (const JobError& error) {
    return refuse(job, error.what());
  }
}

bool submit_test_page(pappl_printer_t* printer, const char* user) {
  return papplJobCreateWithFile(printer, user, test_page_type, "Test Page", 0, nullptr, "/dev/null") !=
         nullptr;
}

bool refuse(pappl_job_t* job, std::string_view reason) {
  const std::string line = one_line(reason);
  papplLogJob(job, PAPPL_LOGLEVEL_ERROR, "%s", line.c_str());
  papplJobSetMessage(job, "%s", line.c_str());
  papplJobSetReasons(job, PAPPL_JREASON_DOCUMENT_UNPRINTABLE_ERROR, PAPPL_JREASON_NONE);
  return false;
}

void explain_aborted_jobs(pappl_printer_t* printer) {
  const auto explain = [](pappl_job_t* job, void*) {
    const bool explained = papplJobGetMessage(job) != nullptr ||
                           (papplJobGetReasons(job) & PAPPL_JREASON_DOCUMENT_UNPRINTABLE_ERROR) != 0;
    if (papplJobGetState(job) != IPP_JSTATE_ABORTED || explained) return;
    refuse(job,
           fmt::format(
               "The document is damaged, over {} MiB or of another kind, or is a raster that came during "
               "another job. Send PDF, PostScript, text, JPEG, PNG, TIFF or grey raster.",
               most_document_megabytes));
  };
  papplPrinterIterateCompletedJobs(printer, explain, nullptr, 1, 0);
}

void forget_old_jobs(pappl_system_t* system) {
  const auto look_at = [](pappl_printer_t* printer, void* too_many) {
    if (papplPrinterGetNumberOfCompletedJobs(printer) > papplPrinterGetMaxCompletedJobs(printer))
      *static_cast<bool*>(too_many) = true;
  };
  bool too_many = false;
  papplSystemIteratePrinters(system, look_at, &too_many);
  if (too_many) papplSystemCleanJobs(system);
}

}  // namespace centronics::app
