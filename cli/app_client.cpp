#include "cli/app_client.h"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "filters/options/ipp_names.h"
#include "system/file.h"
#include "system/report.h"

namespace centronics::cli {
namespace {

constexpr int patience_ms = 30000;
constexpr const char* system_resource = "/ipp/system";

}  // namespace

AppPrinter::AppPrinter(int port, std::string name)
    : port_(port),
      name_(std::move(name)),
      connection_(httpConnect2("localhost", port, nullptr, AF_UNSPEC, HTTP_ENCRYPTION_IF_REQUESTED, 1,
                               patience_ms, nullptr),
                  httpClose) {
  if (connection_) return;
  throw JobError(
      fmt::format("The Printer Application does not answer on port {}. Start it (brew services start "
                  "centronics, or sudo systemctl start centronics-printer-app), or give its --app-port.",
                  port));
}

std::string AppPrinter::uri_of(const std::string& path) const {
  std::array<char, HTTP_MAX_URI> uri{};
  httpAssembleURI(HTTP_URI_CODING_ALL, uri.data(), uri.size(), "ipp", nullptr, "localhost", port_,
                  path.c_str());
  return uri.data();
}

AppPrinter::Message AppPrinter::request(ipp_op_t operation) const {
  Message message(ippNewRequest(operation), ippDelete);
  const bool of_system = operation == IPP_OP_CREATE_PRINTER;
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_URI, of_system ? "system-uri" : "printer-uri",
               nullptr, uri_of(of_system ? system_resource : resource()).c_str());
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_NAME, "requesting-user-name", nullptr, cupsUser());
  return message;
}

AppPrinter::Message AppPrinter::send(Message message, const char* purpose, int document) const {
  const ipp_op_t operation = ippGetOperation(message.get());
  const std::string path = operation == IPP_OP_CREATE_PRINTER ? system_resource : resource();
  Message response(cupsDoIORequest(connection_.get(), message.release(), path.c_str(), document, -1),
                   ippDelete);
  if (cupsLastError() == IPP_STATUS_ERROR_NOT_FOUND && operation == IPP_OP_GET_PRINTER_ATTRIBUTES)
    return {nullptr, ippDelete};
  if (cupsLastError() <= IPP_STATUS_OK_EVENTS_COMPLETE) return response;
  throw JobError(fmt::format("The Printer Application would not {} ({}). See http://localhost:{}/.", purpose,
                             one_line(cupsLastErrorString()), port_));
}

std::optional<QueueFacts> AppPrinter::find() const {
  const Message response = send(request(IPP_OP_GET_PRINTER_ATTRIBUTES), "describe the printer");
  if (!response) return std::nullopt;
  const char* model =
      ippGetString(ippFindAttribute(response.get(), "printer-make-and-model", IPP_TAG_ZERO), 0, nullptr);
  return QueueFacts{.device = uri(), .make_and_model = one_line(model != nullptr ? model : "")};
}

void AppPrinter::remove() const { send(request(IPP_OP_DELETE_PRINTER), "remove the old printer"); }

void AppPrinter::create(const Model& model, const std::string& device) const {
  Message message = request(IPP_OP_CREATE_PRINTER);
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_KEYWORD, "printer-service-type", nullptr, "print");
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_KEYWORD, "smi55357-driver", nullptr,
               fmt::format("centronics-{}", model.id).c_str());
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_URI, "smi55357-device-uri", nullptr, device.c_str());
  ippAddString(message.get(), IPP_TAG_PRINTER, IPP_TAG_NAME, "printer-name", nullptr, name_.c_str());
  send(std::move(message), "add the printer");
}

void AppPrinter::set(const std::map<std::string, std::string>& attributes) const {
  Message message = request(IPP_OP_SET_PRINTER_ATTRIBUTES);
  for (const auto& [name, value] : attributes) {
    if (name == "print-quality-default") {
      ippAddInteger(message.get(), IPP_TAG_PRINTER, IPP_TAG_ENUM, name.c_str(),
                    ippEnumValue("print-quality", value.c_str()));
    } else {
      const ipp_tag_t tag = value.find('=') == std::string::npos ? IPP_TAG_KEYWORD : IPP_TAG_TEXT;
      ippAddString(message.get(), IPP_TAG_PRINTER, tag, name.c_str(), nullptr, value.c_str());
    }
  }
  send(std::move(message), "keep the paper and the options");
}

void AppPrinter::print_test_page() const {
  Message message = request(IPP_OP_PRINT_JOB);
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_NAME, "job-name", nullptr, "Test Page");
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_MIMETYPE, "document-format", nullptr,
               test_page_type);
  // It is not read, but a job must have a document.
  File document = File::temporary();
  document.write("\n");
  document.rewind();
  send(std::move(message), "print the test page", document.descriptor());
}

}  // namespace centronics::cli
