#include "app/home_page.h"

#include <array>
#include <utility>

#include "app/access.h"
#include "app/devices.h"
#include "app/jobs.h"
#include "app/printer_context.h"
#include "app/web.h"

namespace centronics::app {
namespace {

/// The actions are those that PAPPL's list of printers sends here. Returns what to tell the user.
const char* act(pappl_printer_t* printer, std::string_view action, const char* user) {
  if (action == "print-test-page")
    return submit_test_page(printer, user) ? "The test page is on its way."
                                           : "The printer is not taking jobs.";
  if (action == "pause-printer") {
    papplPrinterPause(printer);
  } else if (action == "resume-printer") {
    papplPrinterResume(printer);
  } else if (action == "hold-new-jobs") {
    papplPrinterHoldNewJobs(printer);
  } else if (action == "release-held-new-jobs") {
    papplPrinterReleaseHeldNewJobs(printer, user);
  } else if (action == "set-as-default") {
    papplSystemSetDefaultPrinterID(papplPrinterGetSystem(printer), papplPrinterGetID(printer));
  } else if (action == "identify-printer") {
    driver_data_of(printer).identify_cb(printer, PAPPL_IDENTIFY_ACTIONS_DISPLAY, nullptr);
    return "";
  } else {
    return "That action is not known. Load the page again.";
  }
  return "Done.";
}

const char* take_form(pappl_client_t* client, pappl_printer_t* printer) {
  const WebForm form(client);
  if (!form.is_genuine()) return stale_form_message;
  const char* user = papplClientGetUsername(client);
  return act(printer, form.field("action"), user != nullptr && *user != '\0' ? user : "guest");
}

const char* state_of(pappl_printer_t* printer) {
  const pappl_preason_t reasons = papplPrinterGetReasons(printer);
  if ((reasons & PAPPL_PREASON_MEDIA_EMPTY) != 0) return "Out of paper";
  if ((reasons & PAPPL_PREASON_OFFLINE) != 0)
    return "Offline: deselected, unplugged, or its port cannot be opened";
  const ipp_pstate_t state = papplPrinterGetState(printer);
  return state == IPP_PSTATE_STOPPED ? "Paused" : state == IPP_PSTATE_PROCESSING ? "Printing" : "Idle";
}

void show_buttons(pappl_client_t* client, pappl_printer_t* printer) {
  using Button = std::pair<const char*, const char*>;
  const std::array buttons{
      Button{"print-test-page", "Print Test Page"},
      papplPrinterGetState(printer) == IPP_PSTATE_STOPPED ? Button{"resume-printer", "Resume Printing"}
                                                          : Button{"pause-printer", "Pause Printing"},
      papplPrinterIsHoldingNewJobs(printer) ? Button{"release-held-new-jobs", "Release Held New Jobs"}
                                            : Button{"hold-new-jobs", "Hold New Jobs"}};
  papplClientHTMLPuts(client, "<div class=\"btn\">");
  for (const auto& [action, label] : buttons) {
    papplClientHTMLStartForm(client, web_path(printer, "").c_str(), false);
    papplClientHTMLPrintf(
        client,
        "<input type=\"hidden\" name=\"action\" value=\"%s\"><input type=\"submit\" value=\"%s\"></form>\n",
        action, label);
  }
  using Page = std::pair<const char*, const char*>;
  for (const auto& [name, label] :
       {Page{"jobs", "Manage Jobs"}, Page{"config", "Name and Location"}, Page{"delete", "Delete Printer"}})
    papplClientHTMLPrintf(client, "<a class=\"btn\" href=\"%s\">%s</a>\n", web_path(printer, name).c_str(),
                          label);
  papplClientHTMLPuts(client, "</div>\n");
}

void show_jobs(pappl_client_t* client, pappl_printer_t* printer) {
  if (papplPrinterGetNumberOfJobs(printer) == 0) return;
  papplClientHTMLPuts(
      client,
      "<h2>Jobs</h2>\n<table class=\"list\"><thead><tr><th>Job</th><th>Name</th><th>Owner</th>"
      "<th>Pages</th><th>State</th><th>Message</th></tr></thead><tbody>\n");
  const auto show = [](pappl_job_t* job, void* to) {
    const auto text = [](const char* value) { return value != nullptr ? value : ""; };
    papplClientHTMLPrintf(static_cast<pappl_client_t*>(to),
                          "<tr><td>%d</td><td>%s</td><td>%s</td><td>%d</td><td>%s</td><td>%s</td></tr>\n",
                          papplJobGetID(job), text(papplJobGetName(job)), text(papplJobGetUsername(job)),
                          papplJobGetImpressionsCompleted(job),
                          ippEnumString("job-state", papplJobGetState(job)), text(papplJobGetMessage(job)));
  };
  constexpr int jobs_shown = 20;
  papplPrinterIterateAllJobs(printer, show, client, 1, jobs_shown);
  papplClientHTMLPuts(client, "</tbody></table>\n");
}

bool show_home(pappl_client_t* client, void* data) {
  auto* printer = static_cast<pappl_printer_t*>(data);
  if (is_posting(client) && !admit_to_page(client)) return true;
  const std::string outcome = is_posting(client) ? take_form(client, printer) : "";
  update_status(printer);
  PrinterContext& context = context_of(printer);
  std::unique_lock notes(context.notes);
  const std::string greeting = std::exchange(context.greeting, {});
  notes.unlock();

  constexpr int seconds_between_refreshes = 5;
  papplClientHTMLPrinterHeader(client, printer, "Status",
                               papplPrinterGetNumberOfActiveJobs(printer) > 0 ? seconds_between_refreshes : 0,
                               nullptr, nullptr);
  for (const std::string& banner : {outcome, greeting}) {
    if (!banner.empty()) papplClientHTMLPrintf(client, "<div class=\"banner\">%s</div>\n", banner.c_str());
  }
  const pappl_pr_driver_data_t driver = driver_data_of(printer);
  papplClientHTMLPrintf(client, "<p><strong>%s.</strong> %s on <code>%s</code>.</p>\n", state_of(printer),
                        driver.make_and_model, papplPrinterGetDeviceURI(printer));
  show_buttons(client, printer);
  show_jobs(client, printer);
  papplClientHTMLPrinterFooter(client);
  return true;
}

}  // namespace

void add_home_page(pappl_printer_t* printer) {
  papplSystemAddResourceCallback(papplPrinterGetSystem(printer), web_path(printer, "").c_str(), "text/html",
                                 show_home, printer);
}

}  // namespace centronics::app
