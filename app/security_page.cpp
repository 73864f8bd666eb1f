#include "app/security_page.h"

#include <algorithm>
#include <string>

#include "app/access.h"
#include "app/dated_calls.h"
#include "app/password.h"
#include "app/web.h"

namespace centronics::app {
namespace {

constexpr const char* page_path = "/security";

/// The rule of PAPPL's own page.
constexpr const char* password_rule =
    "A password needs at least eight characters, with a capital letter, a small letter and a digit.";

bool meets_rule(std::string_view password) {
  constexpr std::size_t fewest_characters = 8;
  const auto has = [&](char first, char last) {
    return std::ranges::any_of(password, [&](char c) { return c >= first && c <= last; });
  };
  return password.size() >= fewest_characters && has('A', 'Z') && has('a', 'z') && has('0', '9');
}

/// Returns what to tell the user.
const char* take_form(pappl_client_t* client, const std::filesystem::path& folder) {
  pappl_system_t* system = papplClientGetSystem(client);
  const WebForm form(client);
  if (!form.is_genuine()) return stale_form_message;
  if (has_password(system) && !is_password(system, form.field("old_password")))
    return "The current password is wrong. Type it again.";
  const std::string password = form.field("new_password");
  if (password != form.field("new_password2")) return "The new passwords differ. Type them again.";
  if (!meets_rule(password)) return password_rule;
  replace_password(system, folder, password);
  return "Password changed.";
}

void show_field(pappl_client_t* client, const char* name, const char* label) {
  papplClientHTMLPrintf(client,
                        "<tr><th><label for=\"%s\">%s:</label></th>"
                        "<td><input type=\"password\" id=\"%s\" name=\"%s\"></td></tr>\n",
                        name, label, name, name);
}

bool show_security(pappl_client_t* client, void* folder) {
  if (!admit_to_page(client)) return true;
  const char* outcome =
      is_posting(client) ? take_form(client, *static_cast<const std::filesystem::path*>(folder)) : nullptr;
  if (!respond(client, HTTP_STATUS_OK, "text/html")) return false;
  papplClientHTMLHeader(client, "Security", 0);
  papplClientHTMLPuts(client,
                      "<div class=\"content\"><div class=\"row\"><div class=\"col-12\">\n"
                      "<h1 class=\"title\">Security</h1>\n");
  if (outcome != nullptr) papplClientHTMLPrintf(client, "<div class=\"banner\">%s</div>\n", outcome);
  papplClientHTMLPrintf(client, "<p>%s When the browser asks for it, any user name will do.</p>\n",
                        password_rule);
  papplClientHTMLStartForm(client, page_path, false);
  papplClientHTMLPuts(client, "<table class=\"form\"><tbody>\n");
  if (has_password(papplClientGetSystem(client))) show_field(client, "old_password", "Current Password");
  show_field(client, "new_password", "New Password");
  show_field(client, "new_password2", "New Password (again)");
  papplClientHTMLPuts(client,
                      "<tr><th></th><td><input type=\"submit\" value=\"Set Password\"></td></tr>\n"
                      "</tbody></table></form></div></div></div>\n");
  papplClientHTMLFooter(client);
  return true;
}

}  // namespace

void add_security_page(pappl_system_t* system, std::filesystem::path& folder) {
  papplSystemAddResourceCallback(system, page_path, "text/html", show_security, &folder);
}

}  // namespace centronics::app
