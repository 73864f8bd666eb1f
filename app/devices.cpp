#include "app/devices.h"

#include <thread>

#include "app/printer_context.h"
#include "backend/device.h"
#include "backend/file_host.h"
#include "encoder/codes.h"
#include "system/report.h"

namespace centronics::app {
namespace {

using namespace std::chrono_literals;

bool has_scheme(pappl_printer_t* printer, std::string_view scheme) {
  return std::string_view(papplPrinterGetDeviceURI(printer)).starts_with(scheme);
}

void show_state(pappl_printer_t* printer, bool paper_out, bool offline) {
  const pappl_preason_t reasons =
      (paper_out ? PAPPL_PREASON_MEDIA_EMPTY : 0) | (offline && !paper_out ? PAPPL_PREASON_OFFLINE : 0);
  papplPrinterSetReasons(printer, reasons, (PAPPL_PREASON_MEDIA_EMPTY | PAPPL_PREASON_OFFLINE) & ~reasons);
}

/// A socket: or a file: device. It has no status, but frames are still checked and a cancel
/// still ends at the top of a form.
class PapplLink final : public Link {
 public:
  explicit PapplLink(pappl_device_t* device) : device_(device) {}

  /// PAPPL holds back writes of under 8 KB, and says nothing if flushing them fails.
  [[nodiscard]] std::size_t piece_size() const override { return 256; }
  std::size_t send(std::string_view bytes, Boundary /*place*/) override {
    const std::size_t before = written();
    papplDeviceWrite(device_, bytes.data(), bytes.size());
    papplDeviceFlush(device_);
    if (written() - before != bytes.size()) {
      throw PortError(
          PortError::Kind::needs_attention,
          "The connection to the printer broke. Check it and the top of form, and print the job again.");
    }
    return bytes.size();
  }
  bool drain(Boundary /*place*/) override { return true; }
  bool select() override { return send({&code::select, 1}, Boundary::line_end) == 1; }
  [[nodiscard]] PrinterStatus status() const override { return {}; }

 private:
  [[nodiscard]] std::size_t written() const {
    pappl_devmetrics_t metrics;
    return papplDeviceGetMetrics(device_, &metrics)->write_bytes;
  }

  pappl_device_t* device_;
};

class PapplHost final : public FileHost {
 public:
  PapplHost(pappl_job_t* job, const File& bytes, int copies)
      : FileHost(bytes.descriptor(), copies), job_(job) {}

  [[nodiscard]] bool cancelled() const override { return papplJobIsCanceled(job_); }

  void progress(std::size_t /*sent*/, const PrinterStatus& status, bool /*idle*/) override {
    std::string trouble = trouble_with(status);
    if (trouble.empty()) trouble = sheet_request(status);
    if (trouble == trouble_) return;
    trouble_ = std::move(trouble);
    show_state(papplJobGetPrinter(job_), status.paper_out, status.deselected);
    papplJobSetMessage(job_, "%s", trouble_.empty() ? "The printer is ready again." : trouble_.c_str());
  }

  void warn(const std::string& message) override {
    papplJobSetMessage(job_, "%s", one_line(message).c_str());
    papplJobSetReasons(job_, PAPPL_JREASON_WARNINGS_DETECTED, PAPPL_JREASON_NONE);
  }

 private:
  pappl_job_t* job_;
  std::string trouble_;
};

/// Null if the job is cancelled first. Nothing has been sent, so whatever the cause, the job can wait.
std::unique_ptr<Link> wait_for_port(pappl_job_t* job, const DeviceUri& uri, const Clock& clock) {
  pappl_printer_t* printer = papplJobGetPrinter(job);
  for (bool waited = false; !papplJobIsCanceled(job); waited = true) {
    try {
      auto link = open_link(uri, clock);
      if (waited) papplJobSetMessage(job, "The printer is ready again.");
      show_state(printer, false, false);
      return link;
    } catch (const PortError& error) {
      show_state(printer, false, true);
      papplJobSetMessage(job, "%s", one_line(error.what()).c_str());
    }
    std::this_thread::sleep_for(1s);
  }
  return nullptr;
}

}  // namespace

bool is_virtual(pappl_printer_t* printer) { return has_scheme(printer, "virtual:"); }

bool update_status(pappl_printer_t* printer) {
  // Clients ask often and wait for the answer, so the printer is asked seldom and not waited for long.
  constexpr Duration between_requests = 2s;
  constexpr Duration time_to_answer = 500ms;
  // At a wrong rate each request could print as rubbish.
  constexpr Duration after_no_answer = 10min;
  PrinterContext& context = context_of(printer);
  const std::unique_lock port(context.port, std::try_to_lock);
  const SystemClock clock;
  if (!port || !has_scheme(printer, "centronics:") || clock.now() < context.next_status_request) return true;
  context.next_status_request = clock.now() + between_requests;
  try {
    const Duration deadline = clock.now() + time_to_answer;
    const PrinterStatus status = ask_status(parse_uri(papplPrinterGetDeviceURI(printer), *context.model),
                                            [&] { return clock.now() > deadline; });
    show_state(printer, status.paper_out, status.deselected);
    if (!status.known) context.next_status_request = clock.now() + after_no_answer;
  } catch (const PortError&) {
    show_state(printer, false, true);
  }
  return true;
}

void deliver(pappl_job_t* job, pappl_device_t* device, const File& bytes, int copies,
             const JobOptions& options) {
  pappl_printer_t* printer = papplJobGetPrinter(job);
  const SystemClock clock;
  PapplHost host(job, bytes, copies);
  const std::unique_ptr<Link> link =
      has_scheme(printer, "centronics:")
          ? wait_for_port(job, parse_uri(papplPrinterGetDeviceURI(printer), options.model()), clock)
          : std::make_unique<PapplLink>(device);
  context_of(printer).next_status_request = {};
  if (link) send_job(host, *link, options.print, feed_length(options.form()), clock);
}

}  // namespace centronics::app
