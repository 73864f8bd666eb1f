#include "cli/print_command.h"

#include <fmt/format.h>

#include <utility>

#include "backend/device.h"
#include "backend/file_host.h"
#include "cli/printer_ready.h"
#include "cli/terminal.h"
#include "system/cancel.h"

namespace centronics::cli {
namespace {

class TerminalHost final : public FileHost {
 public:
  using FileHost::FileHost;
  ~TerminalHost() override { show_progress(""); }

  [[nodiscard]] bool cancelled() const override { return cancel_requested(); }

  void progress(std::size_t sent, const PrinterStatus& status, bool /*idle*/) override {
    const std::string trouble = trouble_with(status);
    if (trouble != trouble_) {
      tell(trouble.empty() ? "The printer is ready again." : trouble);
      trouble_ = trouble;
      shown_.clear();
    }
    if (std::exchange(sheet_, status.sheet_wanted) != status.sheet_wanted && sheet_ > 0) {
      tell(sheet_request(status));
      shown_.clear();
    }
    constexpr std::size_t width = 30;
    const auto percent = static_cast<std::size_t>(static_cast<off_t>(sent) * 100 / total());
    std::string bar = fmt::format("[{:<{}}] {:3}% of {} bytes{}", std::string(percent * width / 100, '#'),
                                  width, percent, total(),
                                  cancelled()   ? ", cancelling"
                                  : status.busy ? ", waiting for the printer"
                                                : "");
    if (bar != shown_) show_progress(bar);
    shown_ = std::move(bar);
  }

  void warn(const std::string& message) override {
    tell_warning(message);
    shown_.clear();
  }

 private:
  std::string trouble_;
  std::string shown_;
  int sheet_ = 0;
};

}  // namespace

int send_to_port(const PrinterReady& job, const DeviceUri& uri, const JobOptions& options) {
  TerminalHost host(job.file.descriptor(), job.copies);
  if (cancel_requested()) return 1;

  const SystemClock clock;
  const auto link = open_link(uri, clock);
  const Delivery delivery = send_job(host, *link, options.print, feed_length(options.form()), clock);
  if (delivery == Delivery::cancelled) tell("Cancelled. The printer will stop at the top of a form.");
  return delivery == Delivery::whole ? 0 : 1;
}

int print_command(JobArguments arguments, const std::string& device, bool raw) {
  const DeviceUri uri = parse_uri(device_uri(device), model_named(arguments.model));
  arguments.model = uri.model->id;
  const JobOptions options = arguments.job_options();
  // Converted first, so that a document that is refused never reaches the printer in part.
  return send_to_port(open_printer_ready(arguments, options, raw), uri, options);
}

}  // namespace centronics::cli
