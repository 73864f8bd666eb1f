#include "app/printer_commands.h"

#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <memory>
#include <string>

#include "app/dated_calls.h"
#include "system/report.h"

namespace centronics::app {
namespace {

/// Where PAPPL looks: the user's own server, and then the system's.
http_t* connect_to_server(const char* program) {
  const char* snap = std::getenv("SNAP_COMMON");
  for (const std::string& path : {fmt::format("{}/{}{}.sock", papplGetTempDir(), program, getuid()),
                                  fmt::format("{}/{}.sock", snap != nullptr ? snap : "/var/run", program)}) {
    constexpr int most_milliseconds = 30000;
    if (http_t* server = httpConnect2(path.c_str(), 0, nullptr, AF_LOCAL, HTTP_ENCRYPTION_NEVER, 1,
                                      most_milliseconds, nullptr))
      return server;
  }
  return nullptr;
}

}  // namespace

int change_printer(ipp_op_t operation, const char* program, int option_count, cups_option_t* options) {
  const auto fail = [&](std::string_view message) {
    std::fputs(fmt::format("{}: {}\n", program, one_line(message)).c_str(), stderr);
    return 1;
  };
  const char* name = cupsGetOption("printer-name", option_count, options);
  if (name == nullptr) return fail("Name the printer with -d.");
  const std::unique_ptr<http_t, decltype(&httpClose)> server(connect_to_server(program), httpClose);
  if (!server) return fail("The server is not running. Start it first.");
  std::array<char, 1024> uri{};
  httpAssembleURIf(HTTP_URI_CODING_ALL, uri.data(), uri.size(), "ipp", nullptr, "localhost", 0,
                   "/ipp/print/%s", name);
  ipp_t* request = ippNewRequest(operation);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", nullptr, uri.data());
  ippDelete(cupsDoRequest(server.get(), request, "/ipp/print"));
  return cupsLastError() == IPP_STATUS_OK ? 0 : fail(cupsLastErrorString());
}

bool answer_operation(pappl_client_t* client, void* /*data*/) {
  pappl_printer_t* printer = papplClientGetPrinter(client);
  const ipp_op_t operation = papplClientGetOperation(client);
  if (printer == nullptr || (operation != IPP_OP_DELETE_PRINTER && operation != IPP_OP_CUPS_SET_DEFAULT))
    return false;
  if (const http_status_t verdict = papplClientIsAuthorized(client); verdict != HTTP_STATUS_CONTINUE) {
    respond(client, verdict);
  } else if (operation == IPP_OP_CUPS_SET_DEFAULT) {
    papplSystemSetDefaultPrinterID(papplClientGetSystem(client), papplPrinterGetID(printer));
    papplClientRespondIPP(client, IPP_STATUS_OK, nullptr);
  } else if (papplPrinterGetNumberOfActiveJobs(printer) > 0) {
    papplClientRespondIPP(client, IPP_STATUS_ERROR_NOT_POSSIBLE,
                          "The printer has jobs. Cancel them, or wait for them.");
  } else {
    papplPrinterDelete(printer);
    papplClientRespondIPP(client, IPP_STATUS_OK, nullptr);
  }
  return true;
}

}  // namespace centronics::app
