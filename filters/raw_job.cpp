#include "filters/raw_job.h"

#include <cups/cups.h>

#include <cstdlib>
#include <memory>
#include <vector>

#include "filters/cups_filter.h"
#include "system/cancel.h"
#include "system/cups_arguments.h"
#include "system/status_lines.h"

namespace centronics {
namespace {

/// Only the scheduler knows: it notes the type that it has found for itself, and tells no filter.
bool was_typed_by_scheduler(std::span<char*> arguments) {
  // Without it, the filter was not started by a scheduler.
  if (std::getenv("CUPS_SERVER") == nullptr) return false;
  constexpr const char* detected = "document-format-detected";
  ipp_t* request = ippNewRequest(IPP_OP_GET_JOB_ATTRIBUTES);
  const std::string uri = std::string("ipp://localhost/jobs/") + arguments[cups_argument::job];
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_URI, "job-uri", nullptr, uri.c_str());
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_NAME, "requesting-user-name", nullptr,
               arguments[cups_argument::user]);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_KEYWORD, "requested-attributes", nullptr, detected);
  cupsSetPasswordCB2(
      [](const char*, http_t*, const char*, const char*, void*) -> const char* { return nullptr; }, nullptr);
  const std::unique_ptr<ipp_t, decltype(&ippDelete)> response(cupsDoRequest(CUPS_HTTP_DEFAULT, request, "/"),
                                                              ippDelete);
  return ippFindAttribute(response.get(), detected, IPP_TAG_MIMETYPE) != nullptr;
}

}  // namespace

bool is_raw_by_request(std::span<char*> arguments) {
  return cups_argument::is_job(arguments.size()) && content_type() == CUPS_FORMAT_RAW &&
         !was_typed_by_scheduler(arguments);
}

int pass_raw_job(std::span<char*> arguments) try {
  watch_for_cancel();
  const long copies = std::strtol(arguments[cups_argument::copies], nullptr, 10);
  File input = cups_argument::has_file(arguments.size()) ? File::open(arguments[cups_argument::file])
                                                         : File::standard_input();
  if (copies > 1) input.make_rewindable();
  File output = File::standard_output();
  std::vector<char> buffer(1 << 16);
  for (long copy = 0; copy < std::max(1L, copies) && !cancel_requested(); ++copy) {
    if (copy > 0) input.rewind();
    write_status_line("PAGE", "1 1");
    while (const std::size_t count = input.read(buffer)) output.write({buffer.data(), count});
  }
  return 0;
} catch (const JobError& error) {
  if (cancel_requested()) return 0;
  write_status_line("ERROR", error.what());
  return 1;
}

}  // namespace centronics
