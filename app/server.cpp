#include "app/server.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <filesystem>

#include "app/access.h"
#include "app/attributes.h"
#include "app/dated_calls.h"
#include "app/devices.h"
#include "app/drivers.h"
#include "app/home_page.h"
#include "app/job_lists.h"
#include "app/jobs.h"
#include "app/password.h"
#include "app/printer_commands.h"
#include "app/security_page.h"
#include "app/state.h"
#include "app/virtual_paper.h"
#include "system/report.h"

namespace centronics::app {
namespace {

namespace fs = std::filesystem;

constexpr const char* program = "centronics-printer-app";

/// PAPPL's callback for a new printer is handed only the drivers' data.
bool sharing = false;

struct ServerOptions {
  int count = 0;
  cups_option_t* list = nullptr;

  [[nodiscard]] std::string text(const char* name, const std::string& otherwise = "") const {
    const char* value = cupsGetOption(name, count, list);
    return value != nullptr ? value : otherwise;
  }

  /// The place of the value among the choices.
  [[nodiscard]] int choice(const char* name, const char* otherwise,
                           const std::vector<std::string>& choices) const {
    const auto found = std::ranges::find(choices, text(name, otherwise));
    if (found != choices.end()) return static_cast<int>(found - choices.begin());
    throw JobError(fmt::format("The option {} cannot be \"{:.60}\". Use one of {}.", name, text(name),
                               fmt::join(choices, ", ")));
  }

  [[nodiscard]] int port() const {
    const auto number = read_number(text("server-port", "0"));
    if (!number || *number < 0 || *number > 65535 || *number != static_cast<int>(*number))
      throw JobError("The option server-port must be a number up to 65535.");
    return static_cast<int>(*number);
  }
};

fs::path usual_folder() {
  if (const char* folder = std::getenv("XDG_STATE_HOME"); folder != nullptr && *folder != '\0')
    return fs::path(folder) / program;
  if (const char* home = std::getenv("HOME"); home != nullptr && *home != '\0')
    return fs::path(home) / ".local/state" / program;
  throw JobError("There is no home folder to keep the printers in. Give -o state-directory=FOLDER.");
}

/// PAPPL stores a whole upload before we see it, and this stops one that has no end. It also bounds what a
/// document may swell to.
void limit_files() {
  std::signal(SIGXFSZ, SIG_IGN);
  constexpr rlim_t most_swelling = 4;
  rlimit limit{};
  getrlimit(RLIMIT_FSIZE, &limit);
  limit.rlim_cur = std::min<rlim_t>(limit.rlim_max, rlim_t{most_document_megabytes} * most_swelling << 20);
  setrlimit(RLIMIT_FSIZE, &limit);
}

/// Without a DNS-SD name nothing is announced.
void announce(pappl_printer_t* printer, void* /*data*/) {
  std::array<char, 256> name{};
  const bool named =
      papplPrinterGetDNSSDName(printer, name.data(), name.size()) != nullptr && name[0] != '\0';
  if (named != sharing) papplPrinterSetDNSSDName(printer, sharing ? papplPrinterGetName(printer) : nullptr);
}

void set_up_printer(pappl_printer_t* printer, void* /*data*/) {
  mend_job_lists(printer);
  announce(printer, nullptr);
  add_home_page(printer);
  if (is_virtual(printer)) add_paper_page(printer);
}

void on_event(pappl_system_t* /*system*/, pappl_printer_t* printer, pappl_job_t* /*job*/, pappl_event_t event,
              void* /*data*/) {
  if ((event & PAPPL_EVENT_PRINTER_DELETED) != 0) discard_paper(printer);
}

void listen(pappl_system_t* system, const ServerOptions& options) {
  // Started by another subcommand, it serves that alone, on PAPPL's socket file.
  if (!options.text("private-server").empty()) return;
  const std::string host = options.text("listen-hostname", sharing ? "" : "localhost");
  if (!sharing && host != "localhost" && host != "127.0.0.1" && host != "[::1]")
    throw JobError(
        "listen-hostname would offer the printers to other computers. Add -o sharing=on if you want that.");
  if (!papplSystemAddListeners(system, host.empty() ? nullptr : host.c_str()))
    throw JobError(
        "Cannot listen on that port. Stop the program that has it, or choose another with -o server-port.");
  const std::string socket = options.text("socket");
  if (!socket.empty() && (!socket.starts_with('/') || !papplSystemAddListeners(system, socket.c_str())))
    throw JobError(
        "Cannot make the socket file. Give its full path, in a folder that the server may write to.");
}

void add_timers(pappl_system_t* system) {
  // PAPPL does not start the jobs that were waiting when it stopped.
  const auto resume = [](pappl_system_t* running, void*) {
    std::vector<pappl_printer_t*> printers;
    papplSystemIteratePrinters(
        running,
        [](pappl_printer_t* printer, void* list) {
          static_cast<decltype(printers)*>(list)->push_back(printer);
        },
        &printers);
    std::ranges::for_each(printers, papplPrinterResume);
    return false;
  };
  add_timer(system, 0, resume);
  // This also wakes PAPPL, which would otherwise save a change up to 30 s late.
  const auto each_second = [](pappl_system_t* running, void*) {
    papplSystemIteratePrinters(
        running, [](pappl_printer_t* printer, void*) { explain_aborted_jobs(printer); }, nullptr);
    forget_old_jobs(running);
    return true;
  };
  add_timer(system, 1, each_second);
}

}  // namespace

pappl_system_t* make_idle_system(int /*option_count*/, cups_option_t* /*options*/, void* /*folder*/) {
  return papplSystemCreate(PAPPL_SOPTIONS_NONE, program, 0, nullptr, papplGetTempDir(), "-",
                           PAPPL_LOGLEVEL_FATAL, nullptr, false);
}

pappl_system_t* make_server(int option_count, cups_option_t* list, void* data) try {
  const ServerOptions options{option_count, list};
  sharing = options.choice("sharing", "off", {"off", "on"}) == 1;
  const auto level = static_cast<pappl_loglevel_t>(
      PAPPL_LOGLEVEL_DEBUG +
      options.choice("log-level", "warn", {"debug", "info", "warn", "error", "fatal"}));
  const int port = options.port();
  fs::path& folder = *static_cast<fs::path*>(data);
  folder = fs::absolute(options.text("state-directory").empty() ? usual_folder()
                                                                : fs::path(options.text("state-directory")));
  // The folder holds people's documents, and a password.
  umask(S_IRWXG | S_IRWXO);
  fs::create_directories(folder / "tls");
  limit_files();
  std::signal(SIGPIPE, SIG_IGN);

  std::unique_ptr<pappl_system_t, decltype(&papplSystemDelete)> system(
      papplSystemCreate(PAPPL_SOPTIONS_MULTI_QUEUE | PAPPL_SOPTIONS_WEB_INTERFACE |
                            PAPPL_SOPTIONS_WEB_SECURITY | PAPPL_SOPTIONS_WEB_LOG,
                        "Centronics", port, "_print,_universal",
                        options.text("spool-directory", folder / "spool").c_str(),
                        options.text("log-file", "-").c_str(), level, nullptr, false),
      papplSystemDelete);
  if (!system) throw JobError("Cannot use the spool folder. Let the server write to it.");
  if (const std::string name = options.text("server-hostname", sharing ? "" : "localhost"); !name.empty())
    papplSystemSetHostName(system.get(), name.c_str());
  std::array<char, 256> host{};
  cupsSetServerCredentials((folder / "tls").c_str(),
                           papplSystemGetHostName(system.get(), host.data(), host.size()), 1);
  papplSystemAddStringsData(system.get(), "/en.strings", "en", attribute_labels().c_str());
  // The labels stay loaded. While the file is listed, PAPPL 1.3 adds an attribute to a printer at every
  // request.
  papplSystemRemoveResource(system.get(), "/en.strings");
  papplSystemSetOperationCallback(system.get(), answer_operation, nullptr);
  papplSystemSetEventCallback(system.get(), on_event, nullptr);
  add_document_types(system.get());
  papplSystemSetPrinterDrivers(system.get(), static_cast<int>(drivers().size()), drivers().data(), nullptr,
                               set_up_printer, describe_driver, &folder);

  keep_state(system.get(), folder);
  papplSystemIteratePrinters(system.get(), announce, nullptr);
  papplSystemSetDNSSDName(system.get(), sharing ? "Centronics" : nullptr);
  if (sharing) require_password(system.get(), folder);
  control_access(system.get());
  add_security_page(system.get(), folder);
  listen(system.get(), options);
  add_timers(system.get());
  return system.release();
} catch (const std::exception& error) {
  std::fputs(fmt::format("{}: {}\n", program, one_line(error.what())).c_str(), stderr);
  return nullptr;
}

}  // namespace centronics::app
