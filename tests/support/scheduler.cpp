#include "tests/support/scheduler.h"

#include <cups/cups.h>
#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <functional>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <thread>

#include "tests/support/run.h"
#include "tests/support/temp_folder.h"

namespace support {
namespace {

using namespace std::chrono_literals;

#ifdef CENTRONICS_EMULATED
constexpr auto patience = 20min;
#else
constexpr auto patience = 2min;
#endif

bool eventually(const std::function<bool()>& done) {
  const auto deadline = std::chrono::steady_clock::now() + patience;
  while (!done()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    std::this_thread::sleep_for(20ms);
  }
  return true;
}

struct Progress {
  ipp_jstate_t state = IPP_JSTATE_PENDING;
  int pages = 0;
};

Progress ask_progress(const std::string& socket, int id) {
  const std::unique_ptr<http_t, decltype(&httpClose)> connection(
      httpConnect2(socket.c_str(), 0, nullptr, AF_LOCAL, HTTP_ENCRYPTION_NEVER, 1, 30000, nullptr),
      httpClose);
  // Given no connection, libcups would ask the machine's own scheduler.
  if (!connection) throw std::runtime_error("Cannot reach the private scheduler at " + socket);
  ipp_t* request = ippNewRequest(IPP_OP_GET_JOB_ATTRIBUTES);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_URI, "job-uri", nullptr,
               fmt::format("ipp://localhost/jobs/{}", id).c_str());
  const std::unique_ptr<ipp_t, decltype(&ippDelete)> response(cupsDoRequest(connection.get(), request, "/"),
                                                              ippDelete);
  const auto integer = [&](const char* name) {
    return ippGetInteger(ippFindAttribute(response.get(), name, IPP_TAG_ZERO), 0);
  };
  if (integer("job-state") == 0) {
    throw std::runtime_error(fmt::format("Cannot ask after job {}: {}", id, cupsLastErrorString()));
  }
  return {static_cast<ipp_jstate_t>(integer("job-state")), integer("job-impressions-completed")};
}

std::string name_of(ipp_jstate_t state) {
  return state == IPP_JSTATE_STOPPED ? "stopped" : ippEnumString("job-state", state);
}

std::vector<std::string> lines_with(const std::string& text, const std::string& part) {
  std::vector<std::string> lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) {
    if (line.find(part) != std::string::npos) lines.push_back(line);
  }
  return lines;
}

/// A line reads "E [date] [Job 7] message".
std::vector<std::string> messages(const std::string& log, char level) {
  std::vector<std::string> found;
  for (const std::string& line : lines_with(log, "[Job ")) {
    if (line[0] == level) found.push_back(line.substr(line.find("] ", line.find("[Job ")) + 2));
  }
  return found;
}

/// The scheduler logs "Started filter ... (PID 9)", and later "PID 9 (...) exited" or the like.
bool programs_have_ended(const std::string& log) {
  return lines_with(log, "] Started filter ").size() + lines_with(log, "] Started backend ").size() ==
         lines_with(log, "] PID ").size();
}

void append_options(std::vector<std::string>& argv, const Options& options) {
  for (const std::string& option : options) argv.insert(argv.end(), {"-o", option});
}

}  // namespace

Scheduler::Scheduler(const std::filesystem::path& build, const std::filesystem::path& more) {
  const std::string folder = output_of({PRIVATE_CUPS, "start", build, std::to_string(getpid()), more});
  root_ = folder.substr(0, folder.find('\n'));
}

Scheduler::~Scheduler() {
  try {
    output_of({PRIVATE_CUPS, "stop", root_});
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
  }
}

std::string Scheduler::add_queue(const std::filesystem::path& ppd, const Options& defaults,
                                 const std::string& device) {
  std::string name = fmt::format("queue{}", ++queues_);
  std::vector<std::string> argv = {LPADMIN, "-p", name, "-E", "-v", device, "-P", ppd};
  append_options(argv, defaults);
  client(argv);
  return name;
}

int Scheduler::submit(const std::string& queue, const std::string& document, const Options& options,
                      int copies) const {
  std::vector<std::string> argv = {"lp", "-d", queue, "-n", std::to_string(copies)};
  append_options(argv, options);
  // "request id is queue1-7 (0 file(s))"
  const std::string reply = client(argv, document);
  return std::stoi(reply.substr(reply.rfind('-') + 1));
}

Job Scheduler::wait(int id) const {
  Progress progress;
  const bool ended = eventually([&] {
    progress = ask_progress(root_ / "socket", id);
    return progress.state >= IPP_JSTATE_STOPPED && programs_have_ended(log_of(id));
  });
  const std::string log = log_of(id);
  if (!ended) throw std::runtime_error(fmt::format("Job {} did not end:\n{}", id, log));
  const std::filesystem::path bytes = printed(id, "prn");
  return {.state = name_of(progress.state),
          .bytes = std::filesystem::exists(bytes) ? read_file(bytes) : "",
          .errors = messages(log, 'E'),
          .warnings = messages(log, 'W'),
          .pages = progress.pages,
          .log = log};
}

Job Scheduler::print(const std::string& queue, const std::string& document, const Options& options,
                     int copies) const {
  return wait(submit(queue, document, options, copies));
}

void Scheduler::wait_for_stall(int id) const {
  if (!eventually([&] { return std::filesystem::exists(printed(id, "stalled")); })) {
    throw std::runtime_error(fmt::format("Job {} did not stall:\n{}", id, log_of(id)));
  }
}

void Scheduler::cancel(int id) const { client({"cancel", std::to_string(id)}); }

std::string Scheduler::client(const std::vector<std::string>& argv, const std::string& input) const {
  return output_of(argv, input, {{"CUPS_SERVER", root_ / "socket"}, {"LC_ALL", "C"}});
}

std::string Scheduler::log_of(int id) const {
  std::string log;
  for (const std::string& line :
       lines_with(read_file(root_ / "log/error_log"), fmt::format("[Job {}]", id))) {
    log.append(line).push_back('\n');
  }
  return log;
}

std::filesystem::path Scheduler::printed(int id, const std::string& extension) const {
  return root_ / "printed" / fmt::format("{}.{}", id, extension);
}

}  // namespace support
