#include "cli/print_command.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "backend/device.h"
#include "backend/sender.h"
#include "cli/printer_ready.h"
#include "cli/terminal.h"
#include "filters/cancel.h"

namespace centronics::cli {
namespace {

class TerminalHost final : public JobHost {
 public:
  explicit TerminalHost(PrinterReady job)
      : job_(std::move(job)), size_(lseek(job_.file.descriptor(), 0, SEEK_END)) {
    if (size_ <= 0) throw JobError("The file is empty. Check that it was saved whole.");
  }
  ~TerminalHost() override { show_progress(""); }

  // Not File::read, which stops at a cancel.
  std::optional<std::size_t> read(std::span<char> into) override {
    if (offset_ == total()) return 0;
    const off_t at = offset_ % size_;
    const ssize_t count =
        pread(job_.file.descriptor(), into.data(), std::min<std::size_t>(into.size(), size_ - at), at);
    if (count < 0 && errno == EINTR) return std::nullopt;
    if (count <= 0) {
      throw JobError(fmt::format("Cannot read the job: {}. Check the top of form, and print it again.",
                                 count == 0 ? "its file has shrunk" : std::strerror(errno)));
    }
    offset_ += count;
    return count;
  }

  [[nodiscard]] int copy() const override { return static_cast<int>((offset_ - 1) / size_); }
  [[nodiscard]] bool cancelled() const override { return cancel_requested(); }

  void progress(std::size_t sent, const PrinterStatus& status, bool /*idle*/) override {
    const std::string_view trouble =
        status.paper_out    ? "The printer is out of paper. Load some and select it, and the job will go on."
        : status.deselected ? "The printer is deselected. Select it, and the job will go on."
                            : "";
    if (trouble != trouble_) {
      tell(trouble.empty() ? "The printer is ready again." : trouble);
      trouble_ = trouble;
      shown_.clear();
    }
    constexpr std::size_t width = 30;
    const std::size_t percent = sent * 100 / total();
    std::string bar = fmt::format("[{:<{}}] {:3}% of {} bytes{}", std::string(percent * width / 100, '#'),
                                  width, percent, total(),
                                  cancelled()   ? ", cancelling"
                                  : status.busy ? ", waiting for the printer"
                                                : "");
    if (bar != shown_) show_progress(bar);
    shown_ = std::move(bar);
  }

  void warn(const std::string& message) override {
    tell("warning: " + message);
    shown_.clear();
  }

 private:
  [[nodiscard]] off_t total() const { return size_ * job_.copies; }

  PrinterReady job_;
  off_t size_;
  off_t offset_ = 0;
  std::string_view trouble_;
  std::string shown_;
};

}  // namespace

int send_to_port(PrinterReady job, const DeviceUri& uri, const JobOptions& options) {
  TerminalHost host(std::move(job));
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
