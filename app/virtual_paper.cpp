#include "app/virtual_paper.h"

#include <fmt/format.h>

#include <array>
#include <cstdio>
#include <functional>
#include <map>

#include "app/access.h"
#include "app/command.h"
#include "app/dated_calls.h"
#include "app/printer_context.h"
#include "app/web.h"
#include "filters/options/values.h"
#include "system/report.h"

namespace centronics::app {
namespace {

namespace fs = std::filesystem;

constexpr int jobs_kept = 10;

fs::path folder_of(pappl_printer_t* printer) {
  return context_of(printer).folder / "paper" / std::to_string(papplPrinterGetID(printer));
}

/// As `centronics preview` names them.
fs::path picture_of(pappl_printer_t* printer, int job, int page) {
  return folder_of(printer) / std::to_string(job) /
         (page == 1 ? "page.png" : fmt::format("page-{}.png", page));
}

bool is_drawn(const fs::path& picture) {
  std::error_code missing;
  return fs::exists(picture, missing);
}

/// The last to be printed comes first. That need not be the highest id, since a job can be held.
std::vector<int> jobs_of(pappl_printer_t* printer) {
  std::multimap<fs::file_time_type, int, std::greater<>> by_time;
  std::error_code missing;
  for (const auto& entry : fs::directory_iterator(folder_of(printer), missing)) {
    by_time.emplace(entry.last_write_time(missing),
                    static_cast<int>(read_number(entry.path().filename().string()).value_or(0)));
  }
  std::vector<int> jobs;
  jobs.reserve(by_time.size());
  for (const auto& [time, id] : by_time) jobs.push_back(id);
  return jobs;
}

void make_room_for(pappl_job_t* job) {
  pappl_printer_t* printer = papplJobGetPrinter(job);
  int count = 1;
  for (const int id : jobs_of(printer)) {
    if (id != papplJobGetID(job) && ++count > jobs_kept)
      fs::remove_all(folder_of(printer) / std::to_string(id));
  }
}

/// What a real printer would be sent.
File repeated(File& bytes, int copies) {
  File all = File::temporary();
  std::array<char, BUFSIZ> piece{};
  for (int copy = 0; copy < copies; ++copy) {
    bytes.rewind();
    while (const std::size_t count = bytes.read(piece)) all.write({piece.data(), count});
  }
  all.rewind();
  return all;
}

bool show_paper(pappl_client_t* client, void* data) {
  auto* printer = static_cast<pappl_printer_t*>(data);
  if (!admit_to_page(client)) return true;
  const bool working = papplPrinterGetNumberOfActiveJobs(printer) > 0;
  papplClientHTMLPrinterHeader(client, printer, "Printed Pages", working ? 2 : 0, nullptr, nullptr);
  const auto jobs = jobs_of(printer);
  if (jobs.empty()) papplClientHTMLPuts(client, "<p>Nothing has been printed yet.</p>\n");
  for (const int id : jobs) {
    const char* name = papplJobGetName(papplPrinterFindJob(printer, id));
    papplClientHTMLPrintf(client, "<h2>Job %d: %s</h2>\n", id, name != nullptr ? name : "");
    for (int page = 1; is_drawn(picture_of(printer, id, page)); ++page) {
      papplClientHTMLPrintf(client,
                            "<p><img src=\"%s?%d-%d\" alt=\"Page %d\" loading=\"lazy\" "
                            "style=\"width:100%%;max-width:850px;border:1px solid #999\"></p>\n",
                            web_path(printer, "page.png").c_str(), id, page, page);
    }
  }
  papplClientHTMLPrinterFooter(client);
  return true;
}

/// The query is JOB-PAGE.
bool send_picture(pappl_client_t* client, void* data) try {
  if (!admit_to_page(client)) return true;
  const char* options = papplClientGetOptions(client);
  const std::string_view query = options != nullptr ? options : "";
  const auto number = [](std::string_view text) {
    constexpr std::size_t digits_that_fit_an_int = 9;
    return static_cast<int>(read_number(text.substr(0, digits_that_fit_an_int)).value_or(0));
  };
  const std::size_t dash = query.find('-');
  const fs::path path = picture_of(static_cast<pappl_printer_t*>(data), number(query.substr(0, dash)),
                                   number(query.substr(dash + 1)));
  const auto size = static_cast<std::size_t>(fs::file_size(path));
  const std::string picture = File::open(path).head(size);
  return respond(client, HTTP_STATUS_OK, "image/png", picture.size()) &&
         httpWrite2(papplClientGetHTTP(client), picture.data(), picture.size()) >= 0 &&
         httpFlushWrite(papplClientGetHTTP(client)) >= 0;
} catch (const std::exception&) {
  return respond(client, HTTP_STATUS_NOT_FOUND);
}

}  // namespace

void draw_paper(pappl_job_t* job, File& bytes, int copies, const std::vector<std::string>& settings) {
  make_room_for(job);
  const fs::path first = picture_of(papplJobGetPrinter(job), papplJobGetID(job), 1);
  fs::create_directories(first.parent_path());
  std::vector<std::string> arguments{"preview", "--raw", "--output", first, "-"};
  arguments.insert(arguments.end(), settings.begin(), settings.end());
  const CommandResult result = run_centronics(arguments, repeated(bytes, copies), File::temporary(),
                                              [job] { return papplJobIsCanceled(job); });
  if (!result.succeeded) throw JobError(result.message);
}

void add_paper_page(pappl_printer_t* printer) {
  pappl_system_t* system = papplPrinterGetSystem(printer);
  const std::string path = web_path(printer, "paper");
  papplSystemAddResourceCallback(system, path.c_str(), "text/html", show_paper, printer);
  papplSystemAddResourceCallback(system, web_path(printer, "page.png").c_str(), "image/png", send_picture,
                                 printer);
  papplPrinterAddLink(printer, "Printed Pages", path.c_str(),
                      PAPPL_LOPTIONS_NAVIGATION | PAPPL_LOPTIONS_STATUS);
}

void discard_paper(pappl_printer_t* printer) {
  std::error_code unremovable;
  fs::remove_all(folder_of(printer), unremovable);
}

}  // namespace centronics::app
