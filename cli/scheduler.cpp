#include "cli/scheduler.h"

#include <cups/cups.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <memory>

#include "system/file.h"
#include "system/report.h"

namespace centronics::cli {
namespace {

using Response = std::unique_ptr<ipp_t, decltype(&ippDelete)>;
using Connection = std::unique_ptr<http_t, decltype(&httpClose)>;

Connection connect_to_scheduler() {
  // Left to itself, libcups would ask for a password in the middle of our questions.
  cupsSetPasswordCB2(
      [](const char*, http_t*, const char*, const char*, void*) -> const char* { return nullptr; }, nullptr);
  constexpr int patience_ms = 30000;
  Connection connection(
      httpConnect2(cupsServer(), ippPort(), nullptr, AF_UNSPEC, cupsEncryption(), 1, patience_ms, nullptr),
      httpClose);
  if (!connection) {
    throw JobError(
        fmt::format("CUPS does not answer at {}. Install it and start it (sudo systemctl start cups), or "
                    "correct CUPS_SERVER.",
                    cupsServer()));
  }
  return connection;
}

[[noreturn]] void refused(std::string_view what) {
  const ipp_status_t status = cupsLastError();
  const bool denied = status == IPP_STATUS_ERROR_FORBIDDEN || status == IPP_STATUS_ERROR_NOT_AUTHORIZED ||
                      status == IPP_STATUS_ERROR_NOT_AUTHENTICATED ||
                      status == IPP_STATUS_ERROR_CUPS_AUTHENTICATION_CANCELED;
  throw JobError(fmt::format(
      "CUPS would not {} ({}). {}", what, cupsLastErrorString(),
      denied ? "Run this with sudo, or join the group lpadmin." : "See \"lpstat -t\" and CUPS's error_log."));
}

bool failed() { return cupsLastError() > IPP_STATUS_OK_EVENTS_COMPLETE; }

std::string queue_uri(const std::string& name) {
  std::array<char, HTTP_MAX_URI> uri{};
  httpAssembleURI(HTTP_URI_CODING_ALL, uri.data(), uri.size(), "ipp", nullptr, "localhost", 0,
                  ("/printers/" + name).c_str());
  return uri.data();
}

std::vector<std::string> strings_of(ipp_t* response, const char* name) {
  std::vector<std::string> strings;
  for (ipp_attribute_t* attribute = ippFindAttribute(response, name, IPP_TAG_ZERO); attribute != nullptr;
       attribute = ippFindNextAttribute(response, name, IPP_TAG_ZERO)) {
    for (int index = 0; index < ippGetCount(attribute); ++index) {
      if (const char* text = ippGetString(attribute, index, nullptr)) strings.emplace_back(text);
    }
  }
  return strings;
}

std::vector<std::string> default_names(ipp_t* response) {
  std::vector<std::string> names;
  for (ipp_attribute_t* one = ippFirstAttribute(response); one != nullptr; one = ippNextAttribute(response)) {
    const char* name = ippGetName(one);
    if (name != nullptr && std::string_view(name).ends_with("-default")) names.emplace_back(name);
  }
  return names;
}

/// Not cupsGetPPD, which takes a file from /etc/cups whichever local scheduler is meant.
std::optional<Queue> fetch_driver(http_t* connection, const std::string& name) {
  const std::string uri = queue_uri(name) + ".ppd";
  File ppd = File::temporary();
  if (cupsGetFd(connection, uri.substr(uri.find("/printers/")).c_str(), ppd.descriptor()) != HTTP_STATUS_OK)
    return std::nullopt;
  ppd.rewind();
  // Our PPDs name their model near the top.
  constexpr std::size_t bytes_examined = 1 << 16;
  if (ppd.head(bytes_examined).find("\n*CentronicsModel:") == std::string::npos) return std::nullopt;
  return read_queue_ppd(ppd.path());
}

}  // namespace

void check_queue_name(const std::string& name) {
  // In bytes: CUPS's own limit.
  constexpr std::size_t longest = 127;
  const auto unfit = [](unsigned char c) { return c <= ' ' || c == 0x7F; };
  if (name.empty() || name.size() > longest || name.starts_with('-') || std::ranges::any_of(name, unfit) ||
      name.find_first_of("/\\?'\"#@") != std::string::npos) {
    throw JobError(
        fmt::format("\"{:.60}\" cannot be a queue's name. Use letters, digits and hyphens.", name));
  }
}

bool scheduler_answers() {
  try {
    return connect_to_scheduler() != nullptr;
  } catch (const JobError&) {
    return false;
  }
}

std::optional<QueueFacts> find_queue(const std::string& name) {
  check_queue_name(name);
  const Connection connection = connect_to_scheduler();
  ipp_t* request = ippNewRequest(IPP_OP_GET_PRINTER_ATTRIBUTES);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", nullptr, queue_uri(name).c_str());
  const Response response(cupsDoRequest(connection.get(), request, "/"), ippDelete);
  if (cupsLastError() == IPP_STATUS_ERROR_NOT_FOUND) return std::nullopt;
  if (failed()) refused("describe the queue " + name);

  const auto text = [&](const char* key) {
    const std::vector<std::string> strings = strings_of(response.get(), key);
    return strings.empty() ? std::string() : one_line(strings.front());
  };
  const auto number = [&](const char* key) {
    return ippGetInteger(ippFindAttribute(response.get(), key, IPP_TAG_ZERO), 0);
  };
  return QueueFacts{.device = text("device-uri"),
                    .make_and_model = text("printer-make-and-model"),
                    .driver = fetch_driver(connection.get(), name),
                    .printing = number("printer-state") == IPP_PSTATE_PROCESSING,
                    .stopped = number("printer-state") == IPP_PSTATE_STOPPED,
                    .reasons = strings_of(response.get(), "printer-state-reasons"),
                    .message = text("printer-state-message"),
                    .job_time_limit = number("job-cancel-after-default"),
                    .scheduler_defaults = default_names(response.get())};
}

QueueFacts our_queue(const std::string& name) {
  const std::optional<QueueFacts> queue = find_queue(name);
  if (!queue) {
    throw JobError(fmt::format(
        "There is no queue {}. Add it with \"centronics setup\", or give another --queue or a --device.",
        name));
  }
  if (!queue->driver) {
    throw JobError(fmt::format("The queue {} has another driver ({}). Give another --queue or a --device.",
                               name, queue->make_and_model));
  }
  return *queue;
}

std::optional<std::string> find_driver(const Model& model) {
  const Connection connection = connect_to_scheduler();
  ipp_t* request = ippNewRequest(IPP_OP_CUPS_GET_PPDS);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_TEXT, "ppd-make", nullptr, "Centronics");
  const Response response(cupsDoRequest(connection.get(), request, "/"), ippDelete);
  if (failed() && cupsLastError() != IPP_STATUS_ERROR_NOT_FOUND) refused("list its drivers");
  const std::string file = fmt::format("centronics-{}.ppd", model.id);
  for (const std::string& name : strings_of(response.get(), "ppd-name")) {
    if (name.ends_with(file) || name.ends_with(file + ".gz")) return name;
  }
  return std::nullopt;
}

std::vector<FoundPort> find_usb_devices() {
  const Connection connection = connect_to_scheduler();
  constexpr int seconds_to_search = 10;
  ipp_t* request = ippNewRequest(IPP_OP_CUPS_GET_DEVICES);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_NAME, "include-schemes", nullptr, "usb");
  ippAddInteger(request, IPP_TAG_OPERATION, IPP_TAG_INTEGER, "timeout", seconds_to_search);
  const Response response(cupsDoRequest(connection.get(), request, "/"), ippDelete);
  if (failed()) refused("list its USB devices");
  std::vector<FoundPort> ports;
  for (const std::string& uri : strings_of(response.get(), "device-uri")) {
    if (uri.starts_with("usb:")) ports.push_back({one_line(uri), "USB device, through CUPS's own backend"});
  }
  return ports;
}

bool scheduler_is_local() {
  const std::string_view server = cupsServer();
  return server.starts_with('/') || server == "localhost" || server == "127.0.0.1" || server == "[::1]";
}

int submit_job(const std::string& queue, const char* title, const char* format, std::string_view bytes) {
  const Connection connection = connect_to_scheduler();
  File document = File::temporary();
  document.write(bytes);
  document.rewind();
  const std::string uri = queue_uri(queue);
  ipp_t* request = ippNewRequest(IPP_OP_PRINT_JOB);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", nullptr, uri.c_str());
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_NAME, "requesting-user-name", nullptr, cupsUser());
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_NAME, "job-name", nullptr, title);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_MIMETYPE, "document-format", nullptr, format);
  const Response response(
      cupsDoIORequest(connection.get(), request, uri.substr(uri.find("/printers/")).c_str(),
                      document.descriptor(), -1),
      ippDelete);
  if (failed()) refused("take the job for " + queue);
  return ippGetInteger(ippFindAttribute(response.get(), "job-id", IPP_TAG_INTEGER), 0);
}

}  // namespace centronics::cli
