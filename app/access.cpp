#include "app/access.h"

#include <strings.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "app/dated_calls.h"
#include "app/interposition.h"
#include "app/password.h"
#include "app/web.h"

namespace centronics::app {
namespace {

/// What a client needs to print and to look after its jobs. PAPPL also leaves Disable-Printer to anyone.
constexpr std::array open_printer_operations{IPP_OP_PRINT_JOB,
                                             IPP_OP_VALIDATE_JOB,
                                             IPP_OP_CREATE_JOB,
                                             IPP_OP_SEND_DOCUMENT,
                                             IPP_OP_CLOSE_JOB,
                                             IPP_OP_CANCEL_JOB,
                                             IPP_OP_CANCEL_CURRENT_JOB,
                                             IPP_OP_HOLD_JOB,
                                             IPP_OP_RELEASE_JOB,
                                             IPP_OP_GET_JOBS,
                                             IPP_OP_GET_JOB_ATTRIBUTES,
                                             IPP_OP_GET_PRINTER_ATTRIBUTES,
                                             IPP_OP_GET_PRINTER_SUPPORTED_VALUES,
                                             IPP_OP_CUPS_GET_DEFAULT,
                                             IPP_OP_IDENTIFY_PRINTER,
                                             IPP_OP_CREATE_PRINTER_SUBSCRIPTIONS,
                                             IPP_OP_CREATE_JOB_SUBSCRIPTIONS,
                                             IPP_OP_GET_SUBSCRIPTIONS,
                                             IPP_OP_GET_SUBSCRIPTION_ATTRIBUTES,
                                             IPP_OP_RENEW_SUBSCRIPTION,
                                             IPP_OP_CANCEL_SUBSCRIPTION,
                                             IPP_OP_GET_NOTIFICATIONS};

bool is_on_this_computer(pappl_client_t* client) {
  return httpAddrLocalhost(httpGetAddress(papplClientGetHTTP(client))) != 0;
}

bool is_encrypted(http_t* connection) {
  static auto* const original = library_function<decltype(httpIsEncrypted)>("httpIsEncrypted");
  return original(connection) != 0;
}

bool is_fit_for_password(pappl_client_t* client) {
  return is_on_this_computer(client) || is_encrypted(papplClientGetHTTP(client));
}

bool has_field(http_t* connection, http_field_t field, const char* value) {
  const char* found = httpGetField(connection, field);
  return found != nullptr && strcasecmp(found, value) == 0;
}

/// The subcommands have no way to give a password, so this computer needs none for any operation.
bool is_open_operation(pappl_client_t* client) {
  if (papplClientGetRequest(client) == nullptr) return false;
  return is_on_this_computer(client) ||
         (papplClientGetPrinter(client) != nullptr &&
          std::ranges::count(open_printer_operations, papplClientGetOperation(client)) != 0);
}

/// There is one password, so the user's name may be anything (RFC 7617).
std::optional<std::string> offered_password(pappl_client_t* client) {
  constexpr std::string_view scheme = "Basic ";
  const char* field = httpGetField(papplClientGetHTTP(client), HTTP_FIELD_AUTHORIZATION);
  if (field == nullptr || strncasecmp(field, scheme.data(), scheme.size()) != 0) return std::nullopt;
  // Decoding shortens it.
  std::string credentials(field);
  int size = static_cast<int>(credentials.size());
  httpDecode64_2(credentials.data(), &size, field + scheme.size());
  credentials.resize(size);
  const std::size_t colon = credentials.find(':');
  if (colon == std::string::npos) return std::nullopt;
  return credentials.substr(colon + 1);
}

/// PAPPL would take a form that is left unread for the connection's next request.
void discard_form(pappl_client_t* client) {
  if (is_posting(client) && papplClientGetRequest(client) == nullptr) const WebForm unwanted(client);
}

http_status_t authorize(pappl_client_t* client) {
  pappl_system_t* system = papplClientGetSystem(client);
  if (is_open_operation(client)) return HTTP_STATUS_CONTINUE;
  if (!has_password(system))
    return is_on_this_computer(client) ? HTTP_STATUS_CONTINUE : HTTP_STATUS_FORBIDDEN;
  if (!is_fit_for_password(client)) return HTTP_STATUS_UPGRADE_REQUIRED;
  const std::optional<std::string> password = offered_password(client);
  if (password && is_password(system, *password)) {
    papplClientSetUsername(client, "web-admin");
    return HTTP_STATUS_CONTINUE;
  }
  if (password) papplLogClient(client, PAPPL_LOGLEVEL_WARN, "Refused a wrong password.");
  discard_form(client);
  return HTTP_STATUS_UNAUTHORIZED;
}

/// The browser repeats its request there, with its form.
void redirect_to_https(pappl_client_t* client) {
  std::array<char, 1024> url{};
  httpAssembleURI(HTTP_URI_CODING_ALL, url.data(), url.size(), "https", nullptr,
                  papplClientGetHostName(client), papplClientGetHostPort(client), papplClientGetURI(client));
  const char* query = papplClientGetOptions(client);
  const std::string place = query != nullptr ? std::string(url.data()) + '?' + query : url.data();
  discard_form(client);
  papplClientRespondRedirect(client, HTTP_STATUS_TEMPORARY_REDIRECT, place.c_str());
}

}  // namespace

void control_access(pappl_system_t* system) {
  papplSystemSetAuthCallback(
      system, "Basic", [](pappl_client_t* client, const char*, gid_t, void*) { return authorize(client); },
      nullptr);
}

// papplClientHTMLAuthorize would show people's pages to every user who can reach the socket file, and would
// leave a button on an unencrypted page at a dead end.
bool admit_to_page(pappl_client_t* client) {
  if (!is_fit_for_password(client)) {
    redirect_to_https(client);
    return false;
  }
  const http_status_t verdict = authorize(client);
  if (verdict != HTTP_STATUS_CONTINUE) respond(client, verdict);
  return verdict == HTTP_STATUS_CONTINUE;
}

}  // namespace centronics::app

// A PAPPL that has our callback demands TLS of other computers before it calls it, even for printing, and
// some clients then give up. So it is told that IPP is always encrypted, unless the client is asking for just
// that, and `authorize` demands TLS where a password is needed. Its log shows such requests as https.
extern "C" int httpIsEncrypted(http_t* connection) {
  using namespace centronics::app;
  return is_encrypted(connection) || (has_field(connection, HTTP_FIELD_CONTENT_TYPE, "application/ipp") &&
                                      !has_field(connection, HTTP_FIELD_CONNECTION, "Upgrade"));
}
