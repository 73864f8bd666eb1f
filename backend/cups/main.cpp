#include <cups/backend.h>
#include <fmt/format.h>
#include <grp.h>
#include <poll.h>
#include <pwd.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <cstring>
#include <span>
#include <utility>

#include "backend/cups/host.h"
#include "backend/device.h"
#include "backend/port_file.h"
#include "filters/options/job_options.h"
#include "filters/options/queue_ppd.h"
#include "system/cancel.h"
#include "system/cups_arguments.h"
#include "system/report.h"
#include "system/status_lines.h"

namespace centronics {
namespace {

void list_ports() {
  for (const FoundPort& port : find_ports()) {
    cupsBackendReport(port.serial ? "serial" : "direct", port.uri.c_str(), "Unknown",
                      one_line("Centronics printer: " + port.description).c_str(), nullptr, nullptr);
  }
}

/// Waits for a port that is busy or unplugged. Null if the job is cancelled first.
std::unique_ptr<Link> connect(const DeviceUri& uri, const Clock& clock, CupsChannels& channels) {
  StateReason connecting("connecting-to-device");
  StateReason missing("offline-report");
  connecting.set(true);
  for (std::string told; !cancel_requested();) {
    try {
      channels.describe(*uri.model, identify_port(uri.path) == PortKind::serial && uri.model->serial.talks);
      return open_link(uri, clock);
    } catch (const PortError& error) {
      if (error.kind() != PortError::Kind::try_again) throw;
      missing.set(dynamic_cast<const PortBusy*>(&error) == nullptr);
      if (told != error.what())
        write_status_line("INFO", fmt::format("Waiting for the port. {}", error.what()));
      told = error.what();
    }
    pollfd request{.fd = channels.request_descriptor(), .events = POLLIN};
    constexpr int milliseconds_between_tries = 1000;
    poll(&request, 1, milliseconds_between_tries);
    channels.serve(std::nullopt);
  }
  return nullptr;
}

void give_up_root() {
  if (geteuid() != 0) return;
  constexpr id_t usual_nobody = 65534;
  const passwd* nobody = getpwnam("nobody");
  if (setgroups(0, nullptr) != 0 || setgid(nobody != nullptr ? nobody->pw_gid : usual_nobody) != 0 ||
      setuid(nobody != nullptr ? nobody->pw_uid : usual_nobody) != 0) {
    throw std::runtime_error(fmt::format(
        "The backend cannot give up root: {}. Let it change to the user nobody, or run it as another user.",
        std::strerror(errno)));
  }
}

/// The options only tell where the paper stands at a cancel, so bad ones are no reason to refuse a raw job.
JobOptions usable_options(const Model& model, const OptionValues& queue, const char* written) {
  OptionValues job;
  job.parse(written);
  for (const OptionValues& values : {job, OptionValues{}}) {
    try {
      return read_options(model, queue, values);
    } catch (const JobError& error) {
      write_status_line("DEBUG", error.what());
    }
  }
  return read_options(model, {}, {});
}

int read_copies(const std::string& text) {
  int copies = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, copies).ptr != end || copies < 1 || copies > most_copies)
    throw JobError(fmt::format("Cannot print \"{}\" copies. Ask for 1 to {}.", text, most_copies));
  return copies;
}

/// A PPD that cannot be read is the queue's fault, not the job's.
Queue read_queue() {
  const char* ppd = std::getenv("PPD");
  // The scheduler names a PPD even for a raw queue, which has none.
  if (ppd == nullptr || (access(ppd, F_OK) != 0 && errno == ENOENT)) return {};
  try {
    return read_queue_ppd(ppd);
  } catch (const JobError& error) {
    throw PortError(PortError::Kind::needs_attention, error.what());
  }
}

void print(std::span<char*> arguments) {
  CupsChannels channels;
  const Queue queue = read_queue();
  const char* device_uri = std::getenv("DEVICE_URI");
  const DeviceUri uri = parse_uri(device_uri != nullptr ? device_uri : arguments[0], *queue.model);
  const bool has_file = cups_argument::has_file(arguments.size());
  const int copies = has_file ? read_copies(arguments[cups_argument::copies]) : 0;
  File input = has_file ? File::open(arguments[cups_argument::file]) : File::standard_input();
  channels.describe(*uri.model, false);

  const SystemClock clock;
  const auto link = connect(uri, clock, channels);
  if (!link) return;
  give_up_root();

  const JobOptions options = usable_options(*uri.model, queue.defaults, arguments[cups_argument::options]);
  CupsHost host(std::move(input), copies, channels, clock);
  send_job(host, *link, options.print, feed_length(options.form()), clock);
}

/// CUPS_BACKEND_FAILED is never the answer, since a queue's error policy may then throw the job away.
cups_backend_t exit_code(PortError::Kind kind) {
  if (kind == PortError::Kind::try_again) return CUPS_BACKEND_RETRY;
  return kind == PortError::Kind::bad_job ? CUPS_BACKEND_HOLD : CUPS_BACKEND_STOP;
}

cups_backend_t run(std::span<char*> arguments) {
  if (arguments.size() != 1 && !cups_argument::is_job(arguments.size())) {
    write_status_line("ERROR", "This is a CUPS backend. Give it: job-id user title copies options [file]");
    return CUPS_BACKEND_FAILED;
  }
  try {
    if (arguments.size() == 1) {
      list_ports();
    } else {
      watch_for_cancel();
      print(arguments);
    }
    return CUPS_BACKEND_OK;
  } catch (const PortError& error) {
    write_status_line("ERROR", error.what());
    return exit_code(error.kind());
  } catch (const JobError& error) {
    write_status_line("ERROR", error.what());
    return CUPS_BACKEND_HOLD;
  } catch (const std::exception& error) {
    write_status_line("ERROR", error.what());
    return CUPS_BACKEND_STOP;
  }
}

}  // namespace
}  // namespace centronics

int main(int argc, char** argv) { return centronics::run({argv, static_cast<std::size_t>(argc)}); }
